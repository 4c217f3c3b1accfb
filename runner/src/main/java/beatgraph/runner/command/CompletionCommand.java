package beatgraph.runner.command;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code beatgraph completion}. */
@Command(name = "completion", description = "Print the script that completes commands in a shell.")
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class CompletionCommand implements Runnable {
  @Spec private CommandSpec command;

  @Override
  public void run() {
    CommandSpec root = command.root();
    command.commandLine().getOut().print(AutoComplete.bash(root.name(), root.commandLine()));
  }
}
