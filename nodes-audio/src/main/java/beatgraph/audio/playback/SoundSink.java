package beatgraph.audio.playback;

import java.io.Closeable;
import java.io.IOException;

/** Takes finished sound, in order, from a {@link Bounce}. */
public interface SoundSink extends Closeable {
  /**
   * Takes the next frames.
   *
   * @param interleaved left and right in turn, within ±1; the array is used again after the call
   */
  void write(float[] interleaved, int frames) throws IOException;
}
