package beatgraph.bench.pictures;
import java.util.ArrayList;
import org.openjdk.jmh.annotations.Benchmark;
import beatgraph.bench.measure.Brief;
import java.nio.ByteBuffer;
import beatgraph.runner.video.Container;
import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.TearDown;
import beatgraph.runner.video.VideoWriter;

import org.openjdk.jmh.annotations.Setup;

/** The encoder alone, on frames of {@code pulse} that are drawn already, forward and back. */
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class Encoding extends Brief {
  private static final int FRAMES = 60;
  private static final Path FILE = Path.of("bench/target/encoding.mp4");

  private final List<ByteBuffer> frames = new ArrayList<>();
  private VideoWriter writer;
  private int frame;

  @Setup
  public void open() throws IOException {
    Drawing drawing = new Drawing();
    drawing.graph = "pulse";
    drawing.open();
    while (frames.size() < FRAMES) {
      drawing.frame();
      frames.add(Pictures.newFrame().put(drawing.pixels.duplicate()));
    }
    drawing.close();
    writer = VideoWriter.open(FILE, Container.MP4, Pictures.WIDTH, Pictures.HEIGHT, 60, 0);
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
