package beatgraph.runner.spec;

import beatgraph.audio.spectrogram.Drawing;
import beatgraph.audio.spectrogram.Fit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "fit",
    description = "Draw a sound with a few strokes, and report their size and error.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SpecFitCommand extends SpecSubcommand {
  private static final int MOST_STROKES = 1000;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "F.brush.json",
      description = "The file to write.")
  private Path output;

  @Option(names = "--strokes", paramLabel = "N", description = "The most strokes: 16 unless told.")
  private int strokes = 16;

  @Override
  void run() throws IOException {
    require(Drawing.isNameOf(output), "the output's name must end in .brush.json");
    require(strokes >= 1 && strokes <= MOST_STROKES, "--strokes is from 1 to " + MOST_STROKES);
    Fit fit = Fit.of(read(USUAL_RATE), strokes);
    byte[] bytes = fit.drawing().toJson().getBytes(StandardCharsets.UTF_8);
    write(output, file -> Files.write(file, bytes));
    int drawn = fit.drawing().strokes().size();
    out()
        .printf(
            Locale.ROOT,
            "%s: %d bytes for %d %s; spectral error %.1f dB%n",
            output,
            bytes.length,
            drawn,
            drawn == 1 ? "stroke" : "strokes",
            fit.error());
  }
}
