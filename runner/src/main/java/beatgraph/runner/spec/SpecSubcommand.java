package beatgraph.runner.spec;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.spectrogram.Drawing;
import beatgraph.audio.spectrogram.Spectrogram;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.internal.text.Messages;
import beatgraph.runner.export.StagedFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that reads one sound in any of its forms. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
abstract class SpecSubcommand implements Callable<Integer> {
  static final int USUAL_RATE = 48_000;

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      description = "A .spec, a .brush.json, or a WAV, AIFF, MP3, Ogg or FLAC file.")
  Path input;

  /** Writes a file's content. */
  interface ContentWriter {
    void writeTo(Path file) throws IOException;
  }

  /** Does the work. A failure is blamed on the input. */
  abstract void run() throws IOException;

  @Override
  public final Integer call() {
    try {
      run();
      return 0;
    } catch (IOException failure) {
      throw new GraphException(Position.of(input.toString()), Messages.cause(failure));
    }
  }

  /** Returns the sound at its own rate. A drawing has none, and is made at this one. */
  final Waveform read(int drawingRate) throws IOException {
    if (Drawing.isNameOf(input)) {
      return Drawing.read(input).synthesize(drawingRate);
    }
    return hasEnding(input, ".spec")
        ? Spectrogram.read(input).synthesize()
        : Waveform.read(input, this::warn);
  }

  static void write(Path output, ContentWriter content) {
    try (StagedFiles staging = new StagedFiles()) {
      content.writeTo(staging.stage(output));
      staging.commit();
    } catch (IOException failure) {
      throw new GraphException(
          Position.of(output.toString()), "cannot write it: " + Messages.cause(failure));
    }
  }

  final void require(boolean isRight, String usage) {
    if (!isRight) {
      throw new ParameterException(command.commandLine(), usage);
    }
  }

  static boolean hasEnding(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  final PrintWriter out() {
    return command.commandLine().getOut();
  }

  final void warn(String message) {
    command.commandLine().getErr().println(Problem.warning(Position.of(input.toString()), message));
  }
}
