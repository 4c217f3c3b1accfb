package beatgraph.bench.pictures;

import beatgraph.bench.measure.ShortBenchmark;
import beatgraph.runner.video.VideoContainer;
import beatgraph.runner.video.VideoWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The encoder alone, on frames of {@code pulse} that are drawn already, forward and back. */
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class EncodeFrame extends ShortBenchmark {
  private static final int FRAMES = 60;
  private static final Path FILE = Path.of("bench/target/encoding.mp4");

  private final List<ByteBuffer> frames = new ArrayList<>();
  private VideoWriter writer;
  private int frame;

  @Setup
  public void open() throws IOException {
    DrawFrame drawing = new DrawFrame();
    drawing.graph = "pulse";
    drawing.open();
    while (frames.size() < FRAMES) {
      drawing.frame();
      frames.add(PictureBenchmarks.newFrame().put(drawing.pixels.duplicate()));
    }
    drawing.close();
    writer =
        VideoWriter.open(
            FILE, VideoContainer.MP4, PictureBenchmarks.WIDTH, PictureBenchmarks.HEIGHT, 60, 0);
  }

  @Benchmark
  public void frame() throws IOException {
    writer.writeFrame(frames.get(Math.abs(frame++ % (2 * FRAMES - 2) - (FRAMES - 1))));
  }

  @TearDown
  public void close() throws IOException {
    writer.close();
    Files.delete(FILE);
  }
}
