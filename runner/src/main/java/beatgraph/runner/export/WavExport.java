package beatgraph.runner.export;

import beatgraph.audio.playback.WavWriter;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Grid;
import java.io.IOException;

/** Writes the sound, a second at each step. */
public final class WavExport implements Export {
  private final Range range;
  private final WavWriter writer;
  private final SoundTrack sound;

  /** Stages the file and goes to the range's start. */
  public WavExport(Job job, Range range, int bits, Resources resources) throws IOException {
    this.range = range;
    int rate = job.program().sampleRate();
    Grid samples = new Grid(rate);
    long frames = range.end(samples) - range.first(samples);
    writer = resources.own(new WavWriter(job.staging().stage(job.output()), rate, bits, frames));
    Engine engine = job.engine().audio().open();
    engine.seek(range.from());
    sound = resources.own(new SoundTrack(job, engine, range.until(), writer));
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
