package beatgraph.runner.command;

import beatgraph.core.graph.Graph;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.runner.console.ProblemPrinter;
import beatgraph.runner.option.GraphOptions;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code beatgraph check}. */
@Command(name = "check", description = "Find every problem in a graph and the files that it names.")
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private GraphOptions graphOptions;

  @Override
  public Integer call() {
    Graph graph = graphOptions.load();
    ProblemPrinter problems = new ProblemPrinter(command.commandLine().getErr());
    Program.check(graph, graphOptions.types()).forEach(problems);
    if (!problems.hasError()) {
      // The first frame shows the nodes that throw or give a NaN from the start.
      Program program = Program.compile(graph, graphOptions.types());
      Engine.of(program).audio().video().watchAll().onProblem(problems).open().seek(0);
    }
    if (problems.hasError()) {
      return 1;
    }
    command.commandLine().getOut().println(graphOptions.path() + ": ok");
    return 0;
  }
}
