package beatgraph.runner.export;

import beatgraph.core.profile.Track;
import java.io.IOException;

/** Records each step of an export as a span. */
record TracedExport(Export export, Track track, String stepName) implements Export {
  @Override
  public long stepCount() {
    return export.stepCount();
  }

  @Override
  public void step(long number) throws IOException {
    long start = System.nanoTime();
    export.step(number);
    track.span(stepName, start, System.nanoTime());
  }

  @Override
  public void finish() throws IOException {
    export.finish();
  }
}
