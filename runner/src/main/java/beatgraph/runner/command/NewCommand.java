package beatgraph.runner.command;

import static java.util.Objects.requireNonNull;

import beatgraph.core.internal.text.Messages;
import beatgraph.files.Schema;
import beatgraph.runner.console.CommandFailure;
import beatgraph.runner.export.StagedFolder;
import beatgraph.runner.option.PluginOption;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code beatgraph new}. */
@Command(name = "new", description = "Start a demo: write a folder that plays at once.")
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class NewCommand implements Runnable {
  private static final List<String> STARTER = List.of("demo.json", "rings.glsl");

  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "DIR", description = "A new or empty folder.")
  private Path target;

  @Mixin private PluginOption plugins;

  @Override
  public void run() {
    String schema = Schema.of(plugins.types()) + "\n";
    try (StagedFolder folder = new StagedFolder(target)) {
      for (String name : STARTER) {
        try (InputStream file = NewCommand.class.getResourceAsStream("starter/" + name)) {
          Files.copy(requireNonNull(file), folder.draft().resolve(name));
        }
      }
      Files.writeString(folder.draft().resolve("beatgraph.schema.json"), schema);
      folder.commit();
    } catch (IOException failure) {
      throw new CommandFailure("cannot write " + target + ": " + Messages.cause(failure), failure);
    }
    command.commandLine().getOut().println(target.resolve("demo.json"));
  }
}
