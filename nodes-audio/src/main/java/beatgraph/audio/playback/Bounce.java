package beatgraph.audio.playback;

import beatgraph.core.run.SoundStream;
import java.io.IOException;
import java.io.InterruptedIOException;

/**
 * Renders a stream offline, through the same music thread and ring as {@link Speakers}. The music
 * runs at most half a second ahead of what has been drained. One thread at a time calls it.
 */
public final class Bounce implements AutoCloseable {
  private final SoundSink sink;
  private final Ring ring;
  private final int batch;
  private final float[] samples;
  private long drained;
  private boolean isClosed;

  /** Starts to render. The sink stays the caller's to close. */
  public Bounce(SoundStream stream, SoundSink sink) {
    this.sink = sink;
    int lookAhead = stream.sampleRate() / 2;
    batch = lookAhead / 4;
    samples = new float[2 * batch];
    ring = new Ring(stream, lookAhead);
    ring.start();
  }

  /**
   * Writes to the sink, on this thread, until that many frames have gone since the start or the
   * stream has ended. What the stream throws is thrown here.
   *
   * @return the frames that have gone since the start
   * @throws IOException if the sink fails, or this thread is interrupted
   */
  public long drainTo(long frames) throws IOException {
    if (isClosed) {
      throw new IllegalStateException("the bounce is closed");
    }
    while (drained < frames) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted while rendering sound");
      }
      int wanted = (int) Math.min(batch, frames - drained);
      ring.await(drained + wanted);
      int taken = ring.take(samples, wanted);
      if (taken > 0) {
        drained += taken;
        ring.retire(drained);
        sink.write(samples, taken);
      } else if (ring.isSpent()) {
        ring.rethrow();
        break;
      }
    }
    return drained;
  }

  /** Returns how far ahead the music is, from 0 to 1. */
  public double fill() {
    return ring.fill();
  }

  /** Returns how many samples lay beyond ±1, on either channel, in the blocks drained so far. */
  public long clippedSamples() {
    return ring.clippedSamples();
  }

  /** Returns the greatest magnitude, before clipping, in the blocks drained so far. */
  public double peak() {
    return ring.peak();
  }

  /** Stops the music thread, and returns once nothing reads the stream. */
  @Override
  public void close() {
    isClosed = true;
    ring.close();
  }
}
