package beatgraph.runner.spec;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.playback.Bounce;
import beatgraph.audio.playback.WavWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "render", description = "Write a spectrogram or a drawing as a stereo WAV file.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SpecRenderCommand extends SpecSubcommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.wav",
      description = "The file to write.")
  private Path output;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The sample rate: the sound's own unless told, and 48000 for a drawing.")
  private @Nullable Integer rate;

  @Option(names = "--bits", paramLabel = "16|24|32", description = "16 unless told; 32 is float.")
  private int bits = 16;

  @Override
  void run() throws IOException {
    require(hasEnding(output, ".wav"), "the output's name must end in .wav");
    require(bits == 16 || bits == 24 || bits == 32, "--bits is 16, 24 or 32");
    require(rate == null || (rate >= 8000 && rate <= 192_000), "--rate is from 8000 to 192000");
    Waveform own = read(Objects.requireNonNullElse(rate, USUAL_RATE));
    Waveform sound = rate == null ? own : own.at(rate);
    write(output, file -> save(sound, file));
  }

  private void save(Waveform sound, Path file) throws IOException {
    try (WavWriter writer = new WavWriter(file, sound.sampleRate(), bits, sound.frames());
        Bounce bounce = new Bounce(new WaveformStream(sound), writer)) {
      bounce.drainTo(sound.frames());
      if (bounce.peak() > 1.001) {
        warn(
            String.format(
                Locale.ROOT,
                "%d samples clip; the peak is %.2f",
                bounce.clippedSamples(),
                bounce.peak()));
      }
    }
  }
}
