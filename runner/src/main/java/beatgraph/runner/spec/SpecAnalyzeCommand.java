package beatgraph.runner.spec;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.spectrogram.Spectrogram;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "analyze",
    description = "Store a sound as a spectrogram, and report its size and error.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SpecAnalyzeCommand extends SpecSubcommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "F.spec",
      description = "The file to write.")
  private Path output;

  @Option(
      names = "--compact",
      description = "Leave out silence and what cannot be heard, and quantise the rest.")
  private boolean isCompact;

  @Option(
      names = "--quality",
      paramLabel = "DB",
      description =
          "Write a compact file whose noise is this many decibels below the signal. Default: 20.")
  private @Nullable Double quality;

  @Override
  void run() throws IOException {
    require(hasEnding(output, ".spec"), "the output's name must end in .spec");
    require(quality == null || (quality >= 0 && quality <= 90), "--quality is from 0 to 90");
    Waveform original = read(USUAL_RATE);
    Spectrogram spectrogram = Spectrogram.analyze(original);
    byte[] bytes =
        isCompact || quality != null
            ? spectrogram.toCompactBytes(
                Objects.requireNonNullElse(quality, Spectrogram.USUAL_QUALITY))
            : spectrogram.toBytes();
    double error =
        Spectrogram.read(new ByteArrayInputStream(bytes)).synthesize().errorAgainst(original);
    write(output, file -> Files.write(file, bytes));
    out()
        .printf(
            Locale.ROOT,
            "%s: %d bytes for %.3f s at %d Hz; error %.1f dB%n",
            output,
            bytes.length,
            original.seconds(),
            original.sampleRate(),
            error);
  }
}
