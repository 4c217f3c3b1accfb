package beatgraph.runner.export;

import beatgraph.audio.playback.Bounce;
import beatgraph.audio.playback.SoundSink;
import beatgraph.core.profile.Profiler;
import beatgraph.core.run.Engine;
import java.io.IOException;
import java.util.Locale;

/** An engine's sound on its way through the ring to a file. */
final class SoundRenderer implements AutoCloseable {
  private final Bounce bounce;
  private final ExportJob job;
  private final double from;

  /** Starts at the engine's present time. */
  SoundRenderer(ExportJob job, Engine engine, double until, SoundSink sink) {
    this.job = job;
    from = engine.time();
    bounce = new Bounce(engine.stream(until), sink);
  }

  /** Writes the sound up to and just past this time, so that the engine can follow there. */
  void writeThrough(double seconds) throws IOException {
    if (job.profiler() != null) {
      job.profiler().track(Profiler.Lane.FRAMES).level("ring fill", bounce.fill());
    }
    bounce.drainTo((long) ((seconds - from) * job.program().sampleRate()) + 2);
  }

  /** Writes the rest, and warns if any of it clipped. */
  void finish() throws IOException {
    bounce.drainTo(Long.MAX_VALUE);
    if (bounce.clippedSamples() > 0) {
      job.warn(
          String.format(
              Locale.ROOT,
              "the sound clipped in %d samples; its peak is %.2f, so lower the gain by %.1f dB",
              bounce.clippedSamples(),
              bounce.peak(),
              Math.ceil(200 * Math.log10(bounce.peak())) / 10));
    }
  }

  @Override
  public void close() {
    bounce.close();
  }
}
