package beatgraph.audio.internal.sample;

import beatgraph.audio.file.Waveform;
import beatgraph.core.math.Hash;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Caches a file's sound at the graph's sample rate. It reloads only if an edit changes that rate.
 */
final class SoundCache {
  /** Decodes or synthesises the sound. */
  interface SoundLoader {
    Waveform at(int sampleRate, Consumer<String> warnings) throws IOException;
  }

  /** The sound, a hash of its samples, and the warnings about its file. */
  record LoadedSound(Waveform waveform, long fingerprint, List<String> warnings) {}

  private final SoundLoader loader;
  private @Nullable LoadedSound loaded;

  SoundCache(SoundLoader loader) {
    this.loader = loader;
  }

  synchronized LoadedSound at(int sampleRate) throws IOException {
    if (loaded == null || loaded.waveform().sampleRate() != sampleRate) {
      List<String> warnings = new ArrayList<>();
      Waveform waveform = loader.at(sampleRate, warnings::add);
      loaded =
          new LoadedSound(
              waveform,
              Hash.of(Arrays.hashCode(waveform.left()), Arrays.hashCode(waveform.right())),
              warnings);
    }
    return loaded;
  }
}
