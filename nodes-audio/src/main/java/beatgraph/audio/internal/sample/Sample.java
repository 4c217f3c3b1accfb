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
            Rendition.class,
            path -> new Rendition((rate, warnings) -> Waveform.read(path, rate, warnings)))
        .ifPresent(rendition -> use(rendition, setup));
  }
}
