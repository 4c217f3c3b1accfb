package beatgraph.runner.export;

import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.runner.video.VideoContainer;
import beatgraph.runner.video.VideoWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Makes a job's video from silent parts that are encoded already. It needs no OpenGL. */
public final class VideoJoin {
  private VideoJoin() {}

  /** Writes the video of a range, whose frames the parts hold in order, and renders its sound. */
  public static void write(
      ExportJob job, TimeRange range, VideoContainer container, List<Path> parts, Path file)
      throws IOException {
    Program program = job.program();
    TimeGrid frames = new TimeGrid(program.fps());
    int rate = program.hasAudio() ? program.sampleRate() : 0;
    VideoExport.warnOfOddSides(job);
    try (VideoWriter writer = VideoWriter.joining(file, container, parts, program.fps(), rate);
        SoundRenderer sound = program.hasAudio() ? soundOf(job, range, frames, writer) : null) {
      for (long frame = range.first(frames); frame < range.end(frames); frame++) {
        if (sound != null) {
          sound.writeThrough(frames.seconds(frame));
        }
        writer.copyFrame();
      }
      if (sound != null) {
        sound.finish();
      }
      writer.finish();
    }
  }

  private static SoundRenderer soundOf(
      ExportJob job, TimeRange range, TimeGrid frames, VideoWriter writer) {
    Engine engine = job.engine().audio().open();
    engine.seek(frames.seconds(range.first(frames)));
    return new SoundRenderer(
        job, engine, frames.seconds(range.end(frames)), VideoExport.sinkOf(writer));
  }
}
