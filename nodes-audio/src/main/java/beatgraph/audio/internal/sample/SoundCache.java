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
final class SoundCache {
  /** Makes the sound. */
  interface SoundLoader {
    Waveform at(int sampleRate, Consumer<String> warnings) throws IOException;
  }

  /** The sound, a number that tells it from another, and what was wrong with its file. */
  record LoadedSound(Waveform waveform, long fingerprint, List<String> warnings) {}

  private final SoundLoader source;
  private @Nullable LoadedSound loaded;

  SoundCache(SoundLoader source) {
    this.source = source;
  }

  synchronized LoadedSound at(int sampleRate) throws IOException {
    if (loaded == null || loaded.waveform().sampleRate() != sampleRate) {
      List<String> warnings = new ArrayList<>();
      Waveform waveform = source.at(sampleRate, warnings::add);
      loaded =
          new LoadedSound(
              waveform,
              Hash.of(Arrays.hashCode(waveform.left()), Arrays.hashCode(waveform.right())),
              warnings);
    }
    return loaded;
  }
}
