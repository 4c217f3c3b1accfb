package beatgraph.core.run;

import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.node.Block;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import reactor.core.scheduler.Scheduler;

/** The transport where there is no other: a scheduler's clock, on the frame grid, with no sound. */
final class SchedulerTransport implements Transport {
  private final Scheduler scheduler;
  private final TimeGrid frames;
  private final float[] discarded = new float[2 * Block.FRAMES];
  private @Nullable SoundStream stream;
  private boolean isPaused;
  private long read;
  private long elapsedNanos;
  private long lastNanos;

  SchedulerTransport(Scheduler scheduler, TimeGrid frames) {
    this.scheduler = scheduler;
    this.frames = frames;
  }

  @Override
  public void start(SoundStream sound) {
    stream = sound;
    read = 0;
    elapsedNanos = 0;
    lastNanos = scheduler.now(TimeUnit.NANOSECONDS);
  }

  @Override
  public void stop() {
    stream = null;
  }

  @Override
  public void setPaused(boolean paused) {
    catchUp();
    isPaused = paused;
  }

  @Override
  public double heard() {
    catchUp();
    double seconds = frames.seconds(frames.floor(elapsedNanos / 1e9));
    // The sound is rendered all the same, for the nodes that listen to it.
    while (stream != null && read <= seconds * stream.sampleRate() + 1) {
      int more = stream.read(discarded);
      if (more == 0) {
        return Math.min(seconds, read / (double) stream.sampleRate());
      }
      read += more;
    }
    return seconds;
  }

  private void catchUp() {
    long now = scheduler.now(TimeUnit.NANOSECONDS);
    elapsedNanos += isPaused ? 0 : now - lastNanos;
    lastNanos = now;
  }

  @Override
  public void close() {
    stop();
  }
}
