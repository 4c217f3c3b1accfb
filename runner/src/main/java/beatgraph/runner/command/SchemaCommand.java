package beatgraph.runner.command;

import beatgraph.files.Schema;
import beatgraph.runner.option.PluginOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code beatgraph schema}. */
@Command(name = "schema", description = "Print the JSON Schema of graph files, for editors.")
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class SchemaCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private PluginOption plugins;

  @Override
  public void run() {
    command.commandLine().getOut().println(Schema.of(plugins.types()));
  }
}
