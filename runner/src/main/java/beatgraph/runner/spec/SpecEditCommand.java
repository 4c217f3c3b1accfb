package beatgraph.runner.spec;

import static java.util.Objects.requireNonNull;

import beatgraph.core.internal.text.Messages;
import beatgraph.runner.console.BrowserLauncher;
import beatgraph.viewer.SoundEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "edit", description = "Draw strokes over a sound, in a browser.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SpecEditCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A .spec, a .brush.json or a sound file. The editor works in its folder.")
  private @Nullable Path input;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The editor's port. 0, the default, picks a free one.")
  private int port;

  @Option(names = "--no-open", description = "Print the editor's address, but open no browser.")
  private boolean opensNoBrowser;

  @Override
  public Integer call() throws InterruptedException {
    if (port < 0 || port > 65_535) {
      throw new ParameterException(command.commandLine(), "--port is from 0 to 65535");
    }
    Path folder = (input == null ? Path.of("") : input).toAbsolutePath();
    String first = "";
    if (!Files.isDirectory(folder)) {
      first = folder.getFileName().toString();
      folder = requireNonNull(folder.getParent());
    }
    try (SoundEditor editor = new SoundEditor(folder, first, port)) {
      command.commandLine().getOut().println(editor.url());
      command.commandLine().getOut().flush();
      if (!opensNoBrowser) {
        BrowserLauncher.open(editor.url());
      }
      new CountDownLatch(1).await(); // Ctrl-C ends the process.
      return 0;
    } catch (IOException failure) {
      command.commandLine().getErr().println("beatgraph: " + Messages.cause(failure));
      return 1;
    }
  }
}
