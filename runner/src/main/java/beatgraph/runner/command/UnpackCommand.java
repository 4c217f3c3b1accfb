package beatgraph.runner.command;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.internal.text.Messages;
import beatgraph.files.pack.PackFile;
import beatgraph.runner.export.StagedFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code beatgraph unpack}. */
@Command(name = "unpack", description = "Turn a pack back into a folder that can be edited.")
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class UnpackCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "F.bgpack", description = "The pack.")
  private Path pack;

  @Parameters(index = "1", arity = "0..1", paramLabel = "DIR", description = "The same as -o.")
  private @Nullable Path second;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "A new or empty folder. Unless told, one named after the pack, here.")
  private @Nullable Path output;

  @Override
  public void run() {
    Path target = target();
    try (InputStream in = Files.newInputStream(pack);
        StagedFolder folder = new StagedFolder(target)) {
      PackFile.unpack(in, folder.draft());
      folder.commit();
    } catch (IOException failure) {
      throw new GraphException(Position.of(pack.toString()), Messages.cause(failure));
    }
    command.commandLine().getOut().println(target.resolve("demo.json"));
  }

  private Path target() {
    if (output != null && second != null) {
      throw new ParameterException(command.commandLine(), "name the folder once");
    } else if (output != null) {
      return output;
    }
    String name = String.valueOf(pack.getFileName());
    return second != null ? second : Path.of(name.replaceFirst("(?<=.)\\.[^.]*$", ""));
  }
}
