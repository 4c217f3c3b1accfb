package beatgraph.audio.playback;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;

/** A device whose time passes only when the test pulls frames from it. */
final class FakeDevice implements AudioDevice {
  private final AtomicLong nanos;
  private final Deque<float[]> queue = new ArrayDeque<>();
  private final RecordingSink played = new RecordingSink();
  private long taken;
  private long silence;
  private boolean isPlaying;
  private final AtomicLong polls = new AtomicLong();
  volatile double latency;
  volatile int overrunsHold;
  volatile boolean isConnected = true;
  volatile boolean isClosed;

  FakeDevice(AtomicLong nanos) {
    this.nanos = nanos;
  }

  /** Lets the time of this many frames pass, and plays them if there are any. */
  synchronized void pull(int frames) {
    for (int i = 0; i < frames; i++) {
      if (isPlaying && !queue.isEmpty()) {
        played.write(queue.remove(), 1);
        taken++;
        isPlaying = !queue.isEmpty();
      } else {
        silence++;
      }
    }
    nanos.addAndGet(Math.round(frames * 1e9 / CountingStream.RATE));
  }

  /** Pulls once the frames are there, as they would be in real time. */
  void pullWhenReady(int frames, boolean areLast) {
    Await.until(() -> isPlaying() && queued() >= frames + (areLast ? 0 : 1));
    pull(frames);
  }

  /** Returns once the playback thread has seen the present state, and acted on it. */
  void settle() {
    long before = polls.get();
    Await.until(() -> polls.get() >= before + 2);
  }

  synchronized int queued() {
    return queue.size();
  }

  synchronized boolean isPlaying() {
    return isPlaying;
  }

  synchronized long silence() {
    return silence;
  }

  synchronized RecordingSink played() {
    return played;
  }

  @Override
  public int period() {
    return 1024;
  }

  @Override
  public synchronized void begin() {
    taken = 0;
  }

  @Override
  public boolean hasRoom() {
    return true;
  }

  @Override
  public synchronized void write(float[] interleaved, int frames) {
    for (int i = 0; i < frames; i++) {
      queue.add(Arrays.copyOfRange(interleaved, 2 * i, 2 * i + 2));
    }
  }

  @Override
  public synchronized void play() {
    isPlaying = true;
  }

  @Override
  public synchronized void pause() {
    pull(overrunsHold);
    isPlaying = false;
  }

  @Override
  public synchronized long taken() {
    polls.incrementAndGet();
    return taken;
  }

  @Override
  public double latency() {
    return latency;
  }

  @Override
  public boolean isConnected() {
    return isConnected;
  }

  @Override
  public synchronized void end() {
    queue.clear();
    isPlaying = false;
  }

  @Override
  public void close() {
    isClosed = true;
  }
}
