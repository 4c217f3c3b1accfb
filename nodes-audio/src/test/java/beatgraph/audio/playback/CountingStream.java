package beatgraph.audio.playback;

import beatgraph.core.node.Block;
import beatgraph.core.run.SoundStream;
import java.util.Random;

/** A stream whose every frame tells its own number, in blocks of uneven size. */
final class CountingStream implements SoundStream {
  static final int RATE = 48_000;
  private static final float UNIT = 0x1p-22f;

  private final int sampleRate;
  private final long length;
  private final Random sizes = new Random(7);
  volatile long read;
  volatile long stallsAt = Long.MAX_VALUE;
  volatile Error failure;

  CountingStream(long length) {
    this(RATE, length);
  }

  CountingStream(int sampleRate, long length) {
    this.sampleRate = sampleRate;
    this.length = length;
  }

  /** Returns the interleaved samples of a stream's first frames. None is zero. */
  static float[] expected(int frames) {
    float[] samples = new float[2 * frames];
    fill(samples, 0, frames);
    return samples;
  }

  private static void fill(float[] samples, long first, int frames) {
    for (int i = 0; i < frames; i++) {
      samples[2 * i] = (first + i + 1) * UNIT;
      samples[2 * i + 1] = -samples[2 * i];
    }
  }

  @Override
  public int sampleRate() {
    return sampleRate;
  }

  @Override
  public int read(float[] interleaved) {
    Await.until(() -> read < stallsAt || failure != null);
    if (read >= stallsAt) {
      throw failure;
    }
    int size = sizes.nextInt(8) == 0 ? 1 + sizes.nextInt(Block.FRAMES) : Block.FRAMES;
    int frames = (int) Math.min(size, Math.min(length, stallsAt) - read);
    fill(interleaved, read, frames);
    read += frames;
    return frames;
  }
}
