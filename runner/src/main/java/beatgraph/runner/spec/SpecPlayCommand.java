package beatgraph.runner.spec;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.playback.Speakers;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "play", description = "Play a spectrogram or a drawing once.")
final class SpecPlayCommand extends SpecSubcommand {
  private static final long POLL_NANOS = 10_000_000;

  @Option(names = "--mute", description = "Keep the clock, but open no sound device.")
  private boolean isMuted;

  @Override
  void run() throws IOException {
    Waveform sound = read(USUAL_RATE).at(USUAL_RATE);
    try (Speakers speakers = isMuted ? Speakers.silent() : Speakers.open(this::warn)) {
      speakers.start(new WaveformStream(sound));
      while (speakers.heard() < sound.seconds()) {
        LockSupport.parkNanos(POLL_NANOS);
      }
    }
  }
}
