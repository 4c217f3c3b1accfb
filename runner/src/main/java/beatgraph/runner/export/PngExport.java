package beatgraph.runner.export;

import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.gfx.internal.image.PngEncoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes one frame, or a series that is numbered from the demo's start. */
public final class PngExport implements Export {
  private static final Pattern NUMBER = Pattern.compile("%(0[0-9]{1,2})?d");

  private final ExportJob job;
  private final TimeGrid frames;
  private final long first;
  private final long count;
  private final FrameCapture capture;
  private final Engine engine;

  private PngExport(ExportJob job, long first, long count, ResourceStack resources) {
    this.job = job;
    this.first = first;
    this.count = count;
    frames = new TimeGrid(job.program().fps());
    capture = resources.own(new FrameCapture(job.program(), job.problems()));
    engine = job.engine().video().open();
  }

  /** Returns whether the file's name has a place for a number, such as {@code %05d}. */
  public static boolean isSeries(Path output) {
    return NUMBER.matcher(output.getFileName().toString()).find();
  }

  /** Returns the export of the first frame at or after this time. */
  public static Export still(ExportJob job, double seconds, ResourceStack resources) {
    return new PngExport(job, new TimeGrid(job.program().fps()).ceiling(seconds), 1, resources);
  }

  /** Returns the export of every frame in the range, and makes its folder. */
  public static Export series(ExportJob job, TimeRange range, ResourceStack resources)
      throws IOException {
    TimeGrid frames = new TimeGrid(job.program().fps());
    job.staging().createFolder(job.output().getParent());
    return new PngExport(
        job, range.first(frames), range.end(frames) - range.first(frames), resources);
  }

  @Override
  public long stepCount() {
    return count;
  }

  @Override
  public void step(long number) throws IOException {
    long frame = first + number;
    engine.seek(frames.seconds(frame));
    Program program = job.program();
    byte[] png =
        PngEncoder.encode(
            capture.shoot(engine.picture(), false), program.width(), program.height());
    job.staging().write(placeOf(frame, job.output()), png);
  }

  /** Returns the file of a frame: the output, with its number filled in. */
  public static Path placeOf(long frame, Path output) {
    return output.resolveSibling(
        NUMBER
            .matcher(output.getFileName().toString())
            .replaceAll(
                place -> String.format(Locale.ROOT, place.group().replace("%00d", "%d"), frame)));
  }
}
