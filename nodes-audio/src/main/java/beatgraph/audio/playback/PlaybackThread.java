package beatgraph.audio.playback;

import beatgraph.core.run.SoundStream;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/** The playback thread of one stream: it drains the ring into the device, and steers the clock. */
final class PlaybackThread implements AutoCloseable {
  static final double MOST_LOOK_AHEAD = 1;

  private static final long TICK_NANOS = 3_000_000;

  /** The most seconds queued in the device: what plays on through a pause of the whole JVM. */
  private static final double DEVICE_QUEUE = 0.15;

  /** A device that consumes nothing for this many seconds counts as lost. */
  private static final double STALL = 3;

  /**
   * If reading the device's position takes longer than this many seconds, it is too stale to steer
   * by.
   */
  private static final double PROMPT = 0.002;

  private final FailoverDevice failover;
  private final Ring ring;
  private final double sampleRate;
  private final LongSupplier nanos;
  private final long epoch;
  private final AtomicLong underruns;
  private final PlaybackClock clock = new PlaybackClock();
  private final StoppableThread thread = new StoppableThread("beatgraph-playback", this::run);
  private final float[] chunk = new float[2 * AudioDevice.CHUNK];
  private volatile double lookAhead;
  private volatile boolean isPaused;

  // These belong to the playback thread. Frames count from the stream's start.
  private AudioDevice device;
  private long deviceStart;
  private long written;
  private long taken;
  private double lastProgress;
  private boolean isPlaying;
  private boolean isPrimed;

  PlaybackThread(
      SoundStream stream, FailoverDevice failover, LongSupplier nanos, AtomicLong underruns) {
    this.failover = failover;
    this.nanos = nanos;
    this.underruns = underruns;
    sampleRate = stream.sampleRate();
    ring = new Ring(stream, (int) (MOST_LOOK_AHEAD * sampleRate));
    device = failover.device();
    epoch = nanos.getAsLong();
  }

  void start() {
    ring.lookAhead(lookAheadFrames());
    ring.start();
    thread.start();
  }

  void lookAhead(double seconds) {
    lookAhead = seconds;
  }

  void setPaused(boolean isPaused) {
    this.isPaused = isPaused;
    thread.wake();
  }

  /** Returns the seconds heard. It can fall by a little, as the clock is steered. */
  double heard() {
    return clock.read(now());
  }

  double fill() {
    return ring.fill();
  }

  /** Throws what either thread threw. */
  void rethrow() {
    ring.rethrow();
    thread.rethrow();
  }

  private void run() {
    device.begin();
    try {
      while (!thread.isStopping()) {
        tick();
        LockSupport.parkNanos(TICK_NANOS);
      }
    } finally {
      device.end();
    }
  }

  private void tick() {
    double asked = now();
    long position = deviceStart + device.taken();
    double now = now();
    if (position > taken || !isPlaying) {
      lastProgress = now;
    }
    if (failover.hasFound() || !device.isConnected() || now - lastProgress > STALL) {
      swapDevice();
      return;
    }
    taken = position;
    ring.lookAhead(lookAheadFrames());
    ring.retire(taken);
    if (isPlaying && taken == written) {
      ranEmpty();
    } else if (isPlaying && isPaused) {
      device.pause();
      isPlaying = false;
      clock.allow(clock.read(now));
    }
    isPrimed = isPrimed || ring.isPrimed();
    if (isPrimed && !isPaused) {
      fillDevice();
      play(now, now - asked < PROMPT);
    }
  }

  /** The device plays silence now, and the clock stops at the last frame that it was given. */
  private void ranEmpty() {
    isPlaying = false;
    isPrimed = false;
    clock.allow(written / sampleRate);
    if (!ring.isSpent()) {
      underruns.incrementAndGet();
    }
  }

  private void fillDevice() {
    double queue = Math.max(DEVICE_QUEUE * sampleRate, 3.0 * device.period());
    while (written - taken < queue && device.hasRoom()) {
      int frames = ring.take(chunk, AudioDevice.CHUNK);
      if (frames == 0) {
        return;
      }
      device.write(chunk, frames);
      written += frames;
    }
  }

  private void play(double now, boolean isReportFresh) {
    if (taken == written) {
      clock.allow(written / sampleRate); // It may have run empty just as it was paused.
      return;
    }
    double position = taken / sampleRate - device.latency();
    if (!isPlaying) {
      clock.set(now(), position);
      isPlaying = true;
    } else if (isReportFresh) {
      clock.steer(now, position);
    }
    device.play();
    // The clock may lead a report by a period or two, but must stop if the device hangs.
    double lead = Math.max(2.0 * device.period(), 0.03 * sampleRate);
    // Nor may it reach the last frame before the device has, since the caller then closes the
    // device.
    clock.allow(Math.min(written - 1.0, taken + lead) / sampleRate);
  }

  /**
   * What the old device had queued is lost, so the same length of silence keeps the clock in step.
   */
  private void swapDevice() {
    device.end();
    device = failover.swap();
    device.begin();
    deviceStart = taken;
    Arrays.fill(chunk, 0);
    for (long owed = written - taken; owed > 0; owed -= AudioDevice.CHUNK) {
      if (device.hasRoom()) {
        device.write(chunk, (int) Math.min(owed, AudioDevice.CHUNK));
      } else {
        deviceStart += Math.min(owed, AudioDevice.CHUNK);
      }
    }
    isPlaying = false;
  }

  /** The look-ahead must cover a few of the device's periods, or the device starves. */
  private int lookAheadFrames() {
    double least = 2.0 * device.period() + AudioDevice.CHUNK;
    return (int) Math.min(MOST_LOOK_AHEAD * sampleRate, Math.max(lookAhead * sampleRate, least));
  }

  private double now() {
    return (nanos.getAsLong() - epoch) / 1e9;
  }

  /** Silences the device, and returns once nothing reads the stream. */
  @Override
  public void close() {
    thread.stop();
    ring.close();
  }
}
