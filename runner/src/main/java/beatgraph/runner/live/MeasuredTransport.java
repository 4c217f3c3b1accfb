package beatgraph.runner.live;

import beatgraph.audio.playback.Speakers;
import beatgraph.core.profile.Profiler;
import beatgraph.core.profile.Track;
import beatgraph.core.run.SoundStream;
import beatgraph.core.run.Transport;
import beatgraph.viewer.Viewer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wraps the speakers, and measures how far the sound is ahead when a frame reaches the screen. */
public final class MeasuredTransport implements Transport {
  private final Speakers speakers;
  private final @Nullable Profiler profiler;
  private double heardAtFrame;
  private long frames;
  private double errorSum;
  private double worstError;
  private long firstNanos;
  private long lastNanos;
  private long workNanos;
  private long glObjects;
  private volatile double recentMillis;

  /** Measures these speakers, and gives the frames to a profiler too, if there is one. */
  public MeasuredTransport(Speakers speakers, @Nullable Profiler profiler) {
    this.profiler = profiler;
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
  void frameTook(long start, long end) {
    if (profiler != null && profiler.isOn()) {
      Track track = profiler.track(Profiler.Lane.FRAMES);
      track.span("frame", start, end);
      track.level("ring fill", speakers.fill());
      track.level("underruns", (double) speakers.underruns());
    }
    long nanos = end - start;
    workNanos += nanos;
    double before = recentMillis;
    recentMillis = before + (nanos / 1e6 - before) / 16;
  }

  void ended(long objects) {
    glObjects = objects;
  }

  /** Returns the profiler, if there is one. */
  public @Nullable Profiler profiler() {
    return profiler;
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
    data.put("glObjects", glObjects);
    return data;
  }

  private static double rounded(double number) {
    return Math.rint(100 * number) / 100;
  }
}
