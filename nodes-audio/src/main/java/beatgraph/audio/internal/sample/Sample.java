package beatgraph.audio.internal.sample;

import beatgraph.audio.file.Waveform;
import beatgraph.core.node.Setup;

/** Plays a recording, which is decoded and resampled once, as the graph is loaded. */
public final class Sample extends Sampler {
  public Sample() {
    super("A WAV, AIFF, MP3, Ogg or FLAC file.");
  }

  @Override
  void load(Setup setup) {
    setup
        .load(
            file,
            SoundCache.class,
            path -> new SoundCache((rate, warnings) -> Waveform.read(path, rate, warnings)))
        .ifPresent(cache -> use(cache, setup));
  }
}
