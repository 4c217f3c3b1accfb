package beatgraph.bench.pictures;

import beatgraph.bench.measure.Brief;
import beatgraph.runner.export.Export;
import beatgraph.runner.export.Job;
import beatgraph.runner.export.Range;
import beatgraph.runner.export.Resources;
import beatgraph.runner.export.Staging;
import beatgraph.runner.export.VideoExport;
import beatgraph.runner.video.Container;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A frame as {@code render} writes it to an MP4, with its share of the sound. */
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class Exporting extends Brief {
  @Param("one")
  public String graph;

  private final Staging staging = new Staging();
  private final Resources resources = new Resources();
  private Export export;
  private long frame;

  @Setup
  public void open() throws IOException {
    Job job =
        new Job(
            Pictures.program(graph),
            Path.of("bench/target/export.mp4"),
            staging,
            System.err::println);
    export = new VideoExport(job, new Range(0, 3600), Container.MP4, resources);
    frame();
  }

  @Benchmark
  public void frame() throws IOException {
    export.step(frame++);
  }

  @TearDown
  public void close() throws IOException {
    try (staging) {
      resources.close();
    }
  }
}
