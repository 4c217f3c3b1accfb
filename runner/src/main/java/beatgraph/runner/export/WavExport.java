package beatgraph.runner.export;

import beatgraph.audio.playback.WavWriter;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.run.Engine;
import java.io.IOException;

/** Writes the sound, a second at each step. */
public final class WavExport implements Export {
  private final TimeRange range;
  private final WavWriter writer;
  private final SoundRenderer sound;

  /** Stages the file and goes to the range's start. */
  public WavExport(ExportJob job, TimeRange range, int bits, ResourceStack resources)
      throws IOException {
    this.range = range;
    int rate = job.program().sampleRate();
    TimeGrid samples = new TimeGrid(rate);
    long frames = range.end(samples) - range.first(samples);
    writer = resources.own(new WavWriter(job.staging().stage(job.output()), rate, bits, frames));
    Engine engine = job.engine().audio().open();
    engine.seek(range.from());
    sound = resources.own(new SoundRenderer(job, engine, range.until(), writer));
  }

  @Override
  public long stepCount() {
    return (long) Math.ceil(range.until() - range.from());
  }

  @Override
  public void step(long number) throws IOException {
    sound.writeThrough(range.from() + (double) number + 1);
  }

  @Override
  public void finish() throws IOException {
    sound.finish();
    writer.close();
  }
}
