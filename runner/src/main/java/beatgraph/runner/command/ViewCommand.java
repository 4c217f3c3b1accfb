package beatgraph.runner.command;

import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.runner.console.InterruptHandler;
import beatgraph.runner.option.GraphOptions;
import beatgraph.runner.option.LiveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code beatgraph view}. */
@Command(
    name = "view",
    description = "Play a graph in the viewer: see every value, and edit as it plays.")
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class ViewCommand implements Runnable {
  @Mixin private GraphOptions graph;
  @Mixin private LiveOptions live;

  @Override
  public void run() {
    Program program = live.compile(graph);
    try (InterruptHandler interrupt = new InterruptHandler()) {
      live.play(
          graph,
          Player.of(program).loop().stayOpen(),
          live.speakers(program, true, null),
          null,
          true,
          interrupt);
    }
  }
}
