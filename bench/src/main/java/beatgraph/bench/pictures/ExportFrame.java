package beatgraph.bench.pictures;

import beatgraph.bench.measure.ShortBenchmark;
import beatgraph.runner.export.Export;
import beatgraph.runner.export.ExportJob;
import beatgraph.runner.export.ResourceStack;
import beatgraph.runner.export.StagedFiles;
import beatgraph.runner.export.TimeRange;
import beatgraph.runner.export.VideoExport;
import beatgraph.runner.video.VideoContainer;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A frame as {@code render} writes it to an MP4, with its share of the sound. */
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class ExportFrame extends ShortBenchmark {
  @Param("one effect")
  public String graph;

  private final StagedFiles staging = new StagedFiles();
  private final ResourceStack resources = new ResourceStack();
  private Export export;
  private long frame;

  @Setup
  public void open() throws IOException {
    ExportJob job =
        new ExportJob(
            PictureBenchmarks.program(graph),
            Path.of("bench/target/export.mp4"),
            staging,
            System.err::println);
    export = new VideoExport(job, new TimeRange(0, 3600), VideoContainer.MP4, resources);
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
