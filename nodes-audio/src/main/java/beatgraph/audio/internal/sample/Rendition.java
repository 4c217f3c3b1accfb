package beatgraph.audio.internal.sample;

import beatgraph.audio.file.Waveform;
import beatgraph.core.math.Hash;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file's sound at the graph's rate. It is made again only if an edit changes that rate. */
final class Rendition {
  /** Makes the sound. */
  interface Source {
    Waveform at(int sampleRate, Consumer<String> warnings) throws IOException;
  }

  /** The sound, a number that tells it from another, and what was wrong with its file. */
  record Take(Waveform waveform, long fingerprint, List<String> warnings) {}

  private final Source source;
  private @Nullable Take take;

  Rendition(Source source) {
    this.source = source;
  }

  synchronized Take at(int sampleRate) throws IOException {
    if (take == null || take.waveform().sampleRate() != sampleRate) {
      List<String> warnings = new ArrayList<>();
      Waveform waveform = source.at(sampleRate, warnings::add);
      take =
          new Take(
              waveform,
              Hash.of(Arrays.hashCode(waveform.left()), Arrays.hashCode(waveform.right())),
              warnings);
    }
    return take;
  }
}
