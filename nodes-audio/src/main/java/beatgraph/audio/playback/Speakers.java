package beatgraph.audio.playback;

import beatgraph.core.run.SoundStream;
import beatgraph.core.run.Transport;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Plays sound live, and tells the time by it.
 *
 * <p>A music thread renders ahead into a ring, and a playback thread drains that into the device,
 * so nothing that the calling thread does can starve the sound. One thread at a time controls it;
 * any may read {@link #underruns} and {@link #fill}.
 */
public final class Speakers implements Transport {
  private final AudioDevice.DeviceOpener opener;
  private final Consumer<String> notices;
  private final LongSupplier nanos;
  private final AtomicLong underruns = new AtomicLong();
  private @Nullable FailoverDevice failover;
  private volatile @Nullable PlaybackThread playback;
  private double lookAhead = 0.2;
  private boolean isPaused;
  private double heard;

  Speakers(AudioDevice.DeviceOpener opener, Consumer<String> notices, LongSupplier nanos) {
    this.opener = opener;
    this.notices = notices;
    this.nanos = nanos;
  }

  /**
   * Returns the default sound card, which opens at the first start. While there is none, a silent
   * device keeps the clock.
   *
   * @param notices is told, on any thread, when the sound card is missing, lost or back
   */
  public static Speakers open(Consumer<String> notices) {
    return new Speakers(rate -> OpenAlDevice.open(rate), notices, System::nanoTime);
  }

  /** Returns speakers that keep time and make no sound. They load no native library. */
  public static Speakers silent() {
    return new Speakers(
        rate -> new SilentDevice(rate, System::nanoTime), notice -> {}, System::nanoTime);
  }

  /**
   * Sets, at any time, how far the music is rendered ahead of the device: 0.2 seconds to begin
   * with. It is never less than the device needs.
   *
   * @throws IllegalArgumentException unless it is above 0 and at most 1
   */
  public Speakers lookAhead(double seconds) {
    if (!(seconds > 0 && seconds <= PlaybackThread.MOST_LOOK_AHEAD)) {
      throw new IllegalArgumentException(
          "the look-ahead must be above 0 and at most 1 second, not " + seconds);
    }
    lookAhead = seconds;
    PlaybackThread current = playback;
    if (current != null) {
      current.lookAhead(seconds);
    }
    return this;
  }

  /** Returns how often the sound has run out, over all starts. */
  public long underruns() {
    return underruns.get();
  }

  /** Returns the part of the look-ahead that is rendered and still to play, from 0 to 1. */
  public double fill() {
    PlaybackThread current = playback;
    return current == null ? 0 : current.fill();
  }

  @Override
  public void start(SoundStream stream) {
    if (playback != null) {
      throw new IllegalStateException("the speakers are already playing");
    }
    if (failover != null && failover.sampleRate() != stream.sampleRate()) {
      close();
    }
    if (failover == null) {
      failover = new FailoverDevice(opener, stream.sampleRate(), notices, nanos);
    }
    heard = 0;
    PlaybackThread next = new PlaybackThread(stream, failover, nanos, underruns);
    next.lookAhead(lookAhead);
    next.setPaused(isPaused);
    next.start();
    playback = next;
  }

  @Override
  public void stop() {
    PlaybackThread current = playback;
    playback = null;
    if (current != null) {
      current.close();
    }
  }

  @Override
  public void setPaused(boolean isPaused) {
    this.isPaused = isPaused;
    PlaybackThread current = playback;
    if (current != null) {
      current.setPaused(isPaused);
    }
  }

  /** {@inheritDoc} If the stream has thrown, this throws the same. */
  @Override
  public double heard() {
    PlaybackThread current = playback;
    if (current != null) {
      current.rethrow();
      heard = isPaused ? heard : Math.max(heard, current.heard());
    }
    return heard;
  }

  /** Stops, and lets go of the device. */
  @Override
  public void close() {
    stop();
    if (failover != null) {
      failover.close();
      failover = null;
    }
  }
}
