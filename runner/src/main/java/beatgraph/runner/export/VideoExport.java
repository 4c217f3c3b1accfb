package beatgraph.runner.export;

import beatgraph.audio.playback.SoundSink;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.runner.video.VideoContainer;
import beatgraph.runner.video.VideoWriter;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Writes frames and sound. The sound starts with the first frame and ends with the last. */
public final class VideoExport implements Export {
  /** Between frames that lie far apart, the ticks must keep up with the sound that they hear. */
  private static final double STRIDE_SECONDS = 0.25;

  private final TimeGrid frames;
  private final long first;
  private final long end;
  private final Engine engine;
  private final VideoWriter writer;
  private final @Nullable FrameCapture capture;
  private final @Nullable SoundRenderer sound;

  /** Stages the file and goes to the range's start. */
  public VideoExport(
      ExportJob job, TimeRange range, VideoContainer container, ResourceStack resources)
      throws IOException {
    Program program = job.program();
    frames = new TimeGrid(program.fps());
    first = range.first(frames);
    end = range.end(frames);
    Path file = job.staging().stage(job.output());
    capture = program.hasVideo() ? resources.own(new FrameCapture(program, job.problems())) : null;
    int width = program.hasVideo() ? program.width() : 0;
    int rate = program.hasAudio() ? program.sampleRate() : 0;
    writer =
        resources.own(
            VideoWriter.open(file, container, width, program.height(), program.fps(), rate));
    warnOfOddSides(job);
    engine = job.engine().audio().video().open();
    engine.seek(frames.seconds(first));
    sound =
        program.hasAudio()
            ? resources.own(new SoundRenderer(job, engine, frames.seconds(end), sinkOf(writer)))
            : null;
  }

  static void warnOfOddSides(ExportJob job) {
    int width = job.program().width();
    int height = job.program().height();
    if (job.program().hasVideo() && (width % 2 != 0 || height % 2 != 0)) {
      job.warn("video needs even sides, so " + width + "x" + height + " is padded by a pixel");
    }
  }

  static SoundSink sinkOf(VideoWriter writer) {
    return new SoundSink() {
      @Override
      public void write(float[] interleaved, int count) throws IOException {
        writer.writeSound(interleaved, count);
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public long stepCount() {
    return end - first;
  }

  @Override
  public void step(long number) throws IOException {
    double time = frames.seconds(first + number);
    if (sound == null) {
      engine.seek(time);
    } else {
      do {
        double next = Math.min(time, engine.time() + STRIDE_SECONDS);
        sound.writeThrough(next);
        engine.follow(next);
      } while (engine.time() < time);
    }
    if (capture != null) {
      writer.writeFrame(capture.shoot(engine.picture(), true));
    }
  }

  @Override
  public void finish() throws IOException {
    if (sound != null) {
      sound.finish();
    }
    writer.finish();
  }
}
