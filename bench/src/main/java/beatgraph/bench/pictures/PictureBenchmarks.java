package beatgraph.bench.pictures;

import beatgraph.bench.measure.BenchmarkGraphs;
import beatgraph.bench.measure.Jmh;
import beatgraph.bench.measure.RatioTable;
import beatgraph.bench.measure.RoundResults;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.run.Program;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Frames at 1280x720. Each is read back, since OpenGL may otherwise put its work off. */
public final class PictureBenchmarks {
  static final int WIDTH = 1280;
  static final int HEIGHT = 720;
  static final String HEAVY_SHADER = "heavy.glsl";

  private PictureBenchmarks() {}

  /** Adds its rows to the table. */
  public static void run(RatioTable table) throws IOException {
    RoundResults[] chain =
        table.alternate(
            Jmh.of(DrawFrame.class, "graph", "six"),
            Jmh.of(DrawFrame.class, "graph", "one effect"),
            Jmh.of(ExportFrame.class, "graph", "six"),
            Jmh.of(ExportFrame.class, "graph", "one effect"));
    table.cost("Six per-pixel effects, per frame", chain[0], "one effect", chain[1], 1.3);
    table.cost("The same, exported to MP4", chain[2], "one effect", chain[3], 1.3);
    RoundResults[] heavy =
        table.alternate(Jmh.of(DrawFrame.class, "graph", "heavy"), Jmh.of(BareLoop.class));
    table.cost("A heavy shader, per frame", heavy[0], "a bare LWJGL loop", heavy[1], 1.1);
    RoundResults[] export =
        table.alternate(
            Jmh.of(ExportFrame.class, "graph", "pulse"),
            Jmh.of(DrawFrame.class, "graph", "pulse"),
            Jmh.of(EncodeFrame.class));
    table.cost(
        "Exporting a frame of `pulse` to MP4",
        export[0],
        "drawing time plus encoding time",
        export[1].plus(export[2]),
        1);
  }

  static Program program(String name) {
    return switch (name) {
      case "one effect" -> chain("grade");
      case "six" -> chain("grade", "vignette", "tonemap", "theme", "solarize", "invert");
      case "heavy" -> picture("{\"type\": \"shader\", \"file\": \"" + HEAVY_SHADER + "\"}");
      default -> Program.compile(GraphFormat.load(Path.of("demos", name)));
    };
  }

  static ByteBuffer newFrame() {
    return ByteBuffer.allocateDirect(4 * WIDTH * HEIGHT);
  }

  /** The intensities move, or the picture would be drawn only once. */
  private static Program chain(String... effects) {
    String list =
        Arrays.stream(effects)
            .map("{\"type\": \"%s\", \"intensity\": \"= 0.8 + 0.1 * sin(t)\"}"::formatted)
            .collect(Collectors.joining(","));
    return picture(
        "{\"type\": \"chain\", \"in\": {\"type\": \"noiseTexture\"}, \"effects\": [" + list + "]}");
  }

  private static Program picture(String node) {
    return BenchmarkGraphs.compile("{\"video\": \"@out\", \"nodes\": {\"out\": " + node + "}}");
  }
}
