package beatgraph.audio.playback;

import java.util.Arrays;

/** A sink that keeps all that it is given. */
final class RecordingSink implements SoundSink {
  private float[] samples = new float[1024];
  private int size;

  @Override
  public void write(float[] interleaved, int frames) {
    if (size + 2 * frames > samples.length) {
      samples = Arrays.copyOf(samples, 2 * (size + 2 * frames));
    }
    System.arraycopy(interleaved, 0, samples, size, 2 * frames);
    size += 2 * frames;
  }

  int frames() {
    return size / 2;
  }

  float[] samples() {
    return Arrays.copyOf(samples, size);
  }

  @Override
  public void close() {}
}
