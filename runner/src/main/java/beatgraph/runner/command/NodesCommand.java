package beatgraph.runner.command;

import beatgraph.core.internal.text.Messages;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.files.Json;
import beatgraph.files.internal.manual.NodeManual;
import beatgraph.runner.console.CommandFailure;
import beatgraph.runner.option.PluginOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code beatgraph nodes}. */
@Command(name = "nodes", description = "List the node types, or describe one.")
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class NodesCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(arity = "0..1", paramLabel = "TYPE", description = "The type to describe.")
  private @Nullable String name;

  @Option(names = "--json", description = "Print JSON.")
  private boolean isJson;

  @Option(names = "--markdown", description = "Print the manual's page on all types.")
  private boolean isMarkdown;

  @Mixin private PluginOption plugins;

  @Override
  public void run() {
    if (isMarkdown && (isJson || name != null)) {
      throw new ParameterException(
          command.commandLine(), "--markdown goes with neither --json nor a TYPE");
    }
    command.commandLine().getOut().println(describe(plugins.types()).stripTrailing());
  }

  private String describe(NodeTypes types) {
    String wanted = name;
    if (wanted != null) {
      NodeType type =
          types
              .find(wanted)
              .orElseThrow(
                  () -> new CommandFailure(Messages.unknown("node type", wanted, types.names())));
      return isJson ? Json.writeIndented(NodeManual.data(type)) : NodeManual.text(type);
    } else if (isJson) {
      return Json.writeIndented(types.all().stream().map(NodeManual::data).toList());
    }
    return isMarkdown ? NodeManual.markdown(types) : NodeManual.summary(types);
  }
}
