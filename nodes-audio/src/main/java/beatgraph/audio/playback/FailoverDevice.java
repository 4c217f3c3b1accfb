package beatgraph.audio.playback;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds the audio device for one sample rate: the real one, or a silent one in its place. Opening
 * and closing can block, so after a device is lost they happen on a thread of their own.
 */
final class FailoverDevice implements AutoCloseable {
  private static final long RETRY_NANOS = 1_000_000_000;
  private static final long NAP_NANOS = 20_000_000;

  private final AudioDevice.DeviceOpener opener;
  private final int sampleRate;
  private final Consumer<String> notices;
  private final LongSupplier nanos;
  private AudioDevice device;
  private volatile @Nullable AudioDevice found;
  private @Nullable StoppableThread search;
  private volatile boolean isSearching;

  FailoverDevice(
      AudioDevice.DeviceOpener opener,
      int sampleRate,
      Consumer<String> notices,
      LongSupplier nanos) {
    this.opener = opener;
    this.sampleRate = sampleRate;
    this.notices = notices;
    this.nanos = nanos;
    device = openOrSilent();
  }

  private AudioDevice openOrSilent() {
    try {
      return opener.open(sampleRate);
    } catch (IOException none) {
      notices.accept(none.getMessage() + "; playing without sound");
      return new SilentDevice(sampleRate, nanos);
    }
  }

  int sampleRate() {
    return sampleRate;
  }

  AudioDevice device() {
    return device;
  }

  /** Returns whether a real device is ready to take over from the silent one. */
  boolean hasFound() {
    return found != null;
  }

  /**
   * Replaces the device, which has ended, with the one found, or with a silent one if there is
   * none.
   */
  AudioDevice swap() {
    AudioDevice former = device;
    AudioDevice real = found;
    found = null;
    device = real != null ? real : new SilentDevice(sampleRate, nanos);
    if (real == null && !isSearching) {
      isSearching = true;
      long since = nanos.getAsLong();
      search = new StoppableThread("beatgraph-sound-search", () -> replace(former, since));
      search.start();
    }
    return device;
  }

  private void replace(AudioDevice lost, long since) {
    notices.accept("the sound device is gone; playing without sound until one is back");
    lost.close();
    long lastTry = since;
    while (isSearching) {
      LockSupport.parkNanos(NAP_NANOS);
      if (nanos.getAsLong() - lastTry >= RETRY_NANOS) {
        lastTry = nanos.getAsLong();
        if (tryToOpen()) {
          return;
        }
      }
    }
  }

  private boolean tryToOpen() {
    AudioDevice real;
    try {
      real = opener.open(sampleRate);
    } catch (IOException stillNone) {
      return false;
    }
    isSearching = false;
    found = real;
    notices.accept("the sound device is back");
    return true;
  }

  @Override
  public void close() {
    isSearching = false;
    if (search != null) {
      search.stop();
    }
    AudioDevice unused = found;
    if (unused != null) {
      unused.close();
    }
    device.close();
  }
}
