package beatgraph.audio.playback;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.run.SoundStream;
import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.InsufficientCapacityException;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The ring buffer of rendered sound, and the music thread that fills it from one stream.
 *
 * <p>One consumer thread at a time {@link #take takes} frames out, and later {@link #retire
 * retires} them once they are played. The music thread keeps within the look-ahead of what is
 * retired, and sleeps until a quarter of that is free, so neither side wakes for every block.
 */
final class Ring implements AutoCloseable {
  private static final long NAP_NANOS = 10_000_000;
  private static final long NEVER = Long.MAX_VALUE;

  private final SoundStream stream;
  private final RingBuffer<RingSlot> slots;
  private final Sequence lastTaken = new Sequence();
  private final Sequence rendered = new Sequence(0);
  private final Sequence retired = new Sequence(0);
  private final StoppableThread music = new StoppableThread("beatgraph-music", this::render);

  private volatile int lookAhead;
  private volatile boolean hasEnded;
  private volatile boolean isResting;
  private volatile @Nullable Thread waiter;
  private final AtomicLong awaited = new AtomicLong(NEVER);

  // These belong to the consumer thread.
  private int takenOfSlot;
  private long clippedSamples;
  private float peak;

  /** Makes a ring with room for this many frames, which is also its look-ahead to begin with. */
  Ring(SoundStream stream, int frames) {
    this.stream = stream;
    lookAhead = frames;
    int size = 2 * Integer.highestOneBit(frames / Block.FRAMES + 1);
    // Nobody waits through the strategy; the default one would take a lock at every publish.
    slots = RingBuffer.createSingleProducer(RingSlot::new, size, new BusySpinWaitStrategy());
    slots.addGatingSequences(lastTaken);
  }

  void start() {
    music.start();
  }

  private void render() {
    while (!hasEnded && !music.isStopping()) {
      if (ahead() + Block.FRAMES <= lookAhead && slots.hasAvailableCapacity(1)) {
        renderBlock();
      } else {
        isResting = true;
        if (isPrimed()) {
          LockSupport.parkNanos(NAP_NANOS);
        }
        isResting = false;
      }
    }
  }

  private void renderBlock() {
    long sequence;
    try {
      sequence = slots.tryNext();
    } catch (InsufficientCapacityException impossible) {
      throw new IllegalStateException("the only producer has just seen room", impossible);
    }
    RingSlot slot = slots.get(sequence);
    slot.fill(stream);
    if (slot.frames == 0) {
      hasEnded = true;
    } else {
      slots.publish(sequence);
      rendered.set(rendered.get() + slot.frames);
    }
    if (hasEnded || rendered.get() >= awaited.get()) {
      awaited.set(NEVER);
      LockSupport.unpark(waiter);
    }
  }

  /** Copies out as many frames as are ready, up to a number, and returns how many. */
  int take(float[] interleaved, int most) {
    long published = slots.getCursor();
    long sequence = lastTaken.get();
    int frames = 0;
    while (frames < most && sequence < published) {
      RingSlot slot = slots.get(sequence + 1);
      if (takenOfSlot == 0) {
        clippedSamples += slot.clipped;
        peak = Math.max(peak, slot.peak);
      }
      int count = Math.min(most - frames, slot.frames - takenOfSlot);
      System.arraycopy(slot.samples, 2 * takenOfSlot, interleaved, 2 * frames, 2 * count);
      frames += count;
      takenOfSlot += count;
      if (takenOfSlot == slot.frames) {
        takenOfSlot = 0;
        sequence++;
      }
    }
    lastTaken.set(sequence);
    return frames;
  }

  /** Says how many frames have been played since the start, which lets the music go on. */
  void retire(long frames) {
    retired.setVolatile(frames);
    if (isResting && !isPrimed()) {
      music.wake();
    }
  }

  /** Sleeps until this many frames since the start are rendered, or for a short while. */
  void await(long frames) {
    waiter = Thread.currentThread();
    awaited.set(frames);
    if (rendered.get() < frames && !hasEnded) {
      LockSupport.parkNanos(NAP_NANOS);
    }
  }

  void lookAhead(int frames) {
    lookAhead = frames;
  }

  /** Returns the fraction of the look-ahead that is rendered and not yet played. */
  double fill() {
    return Maths.clamp((double) ahead() / lookAhead, 0, 1);
  }

  /** Returns whether enough is rendered to start playing. */
  boolean isPrimed() {
    return hasEnded
        || 4 * ahead() > 3L * lookAhead
        || slots.getCursor() - lastTaken.get() == slots.getBufferSize();
  }

  /** Returns whether the stream has ended or failed, and all that it gave is taken. */
  boolean isSpent() {
    return (hasEnded || music.hasFailed()) && lastTaken.get() == slots.getCursor();
  }

  private long ahead() {
    return rendered.get() - retired.get();
  }

  /** Returns the samples that were clipped in the blocks taken. */
  long clippedSamples() {
    return clippedSamples;
  }

  /** Returns the greatest magnitude, before clipping, in the blocks taken. */
  double peak() {
    return peak;
  }

  /** Throws what the stream threw, if it did. */
  void rethrow() {
    music.rethrow();
  }

  /** Returns once nothing reads the stream. */
  @Override
  public void close() {
    music.stop();
  }
}
