package beatgraph.runner.live;

import beatgraph.audio.playback.Speakers;
import beatgraph.core.run.SoundStream;
import beatgraph.core.run.Transport;
import beatgraph.viewer.Viewer;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The speakers, measured: how far the sound has gone on by the time that a frame is on the screen.
 */
public final class Stats implements Transport {
  private final Speakers speakers;
  private double heardAtFrame;
  private long frames;
  private double errorSum;
  private double worstError;
  private long firstNanos;
  private long lastNanos;
  private long workNanos;
  private volatile double recentMillis;

  /** Measures these speakers. */
  public Stats(Speakers speakers) {
    this.speakers = speakers;
  }

  @Override
  public void start(SoundStream stream) {
    speakers.start(stream);
  }

  @Override
  public void stop() {
    speakers.stop();
  }

  @Override
  public void setPaused(boolean isPaused) {
    speakers.setPaused(isPaused);
  }

  @Override
  public double heard() {
    heardAtFrame = speakers.heard();
    return heardAtFrame;
  }

  @Override
  public void close() {
    speakers.close();
  }

  void framePresented() {
    double error = speakers.heard() - heardAtFrame;
    errorSum += error;
    worstError = Math.max(worstError, error);
    lastNanos = System.nanoTime();
    firstNanos = frames++ == 0 ? lastNanos : firstNanos;
  }

  /** Records the main thread's work in a frame, its wait for the display included. */
  void frameTook(long nanos) {
    workNanos += nanos;
    double before = recentMillis;
    recentMillis = before + (nanos / 1e6 - before) / 16;
  }

  /** Returns how the run is doing now. Any thread may call it. */
  public Viewer.Gauges gauges() {
    return new Viewer.Gauges(speakers.fill(), speakers.underruns(), recentMillis);
  }

  /** Returns the figures, by name. */
  public Map<String, Number> data() {
    Map<String, Number> data = new LinkedHashMap<>();
    data.put("frames", frames);
    data.put("fps", frames < 2 ? 0 : rounded((frames - 1) * 1e9 / (lastNanos - firstNanos)));
    data.put("meanFrameMs", rounded(workNanos / 1e6 / Math.max(1, frames)));
    data.put("underruns", speakers.underruns());
    data.put("maxSyncErrorMs", rounded(1000 * worstError));
    data.put("meanSyncErrorMs", rounded(1000 * errorSum / Math.max(1, frames)));
    return data;
  }

  private static double rounded(double number) {
    return Math.rint(100 * number) / 100;
  }
}
