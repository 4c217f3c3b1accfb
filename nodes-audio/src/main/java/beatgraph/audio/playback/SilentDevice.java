package beatgraph.audio.playback;

import beatgraph.core.node.Block;
import java.util.function.LongSupplier;

/** A device that makes no sound, and keeps time by the system's clock. */
final class SilentDevice implements AudioDevice {
  private final int sampleRate;
  private final LongSupplier nanos;
  private long written;
  private long takenAtPlay;
  private long playedSince;
  private boolean isPlaying;

  SilentDevice(int sampleRate, LongSupplier nanos) {
    this.sampleRate = sampleRate;
    this.nanos = nanos;
  }

  @Override
  public int period() {
    return Block.FRAMES;
  }

  @Override
  public void begin() {
    written = 0;
    takenAtPlay = 0;
  }

  @Override
  public boolean hasRoom() {
    return true;
  }

  @Override
  public void write(float[] interleaved, int frames) {
    if (taken() == written) {
      pause();
    }
    written += frames;
  }

  @Override
  public void play() {
    if (!isPlaying) {
      playedSince = nanos.getAsLong();
      isPlaying = true;
    }
  }

  @Override
  public void pause() {
    takenAtPlay = taken();
    isPlaying = false;
  }

  @Override
  public long taken() {
    double seconds = isPlaying ? (nanos.getAsLong() - playedSince) / 1e9 : 0;
    return Math.min(written, takenAtPlay + (long) (seconds * sampleRate));
  }

  @Override
  public double latency() {
    return 0;
  }

  @Override
  public boolean isConnected() {
    return true;
  }

  @Override
  public void end() {
    pause();
  }

  @Override
  public void close() {}
}
