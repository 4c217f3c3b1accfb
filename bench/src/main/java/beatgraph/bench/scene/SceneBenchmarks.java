package beatgraph.bench.scene;

import beatgraph.bench.measure.BenchmarkGraphs;
import beatgraph.bench.measure.Measurement;
import beatgraph.bench.measure.RatioTable;
import beatgraph.bench.measure.RoundResults;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.gfx.paint.GlPainter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** How a frame grows with the number of shapes, and loading with the number of triangles. */
public final class SceneBenchmarks {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;
  private static final int WARM_FRAMES = 5;
  private static final int FRAMES = 10;
  private static final List<String> KINDS = List.of("sphere", "box", "torus", "octahedron");

  private SceneBenchmarks() {}

  /** Adds the rows to the table. */
  public static void run(RatioTable table, Path folder) throws IOException {
    RoundResults[] frames = table.alternate(frame(1000), frame(100));
    table.cost("A frame of 1,000 shapes", frames[0], "100 shapes over the same area", frames[1], 3);
    ModelLoading.run(table, folder);
  }

  /** Returns the seconds of a frame, read back, with shadows and occlusion. */
  private static Measurement frame(int count) {
    Program program = BenchmarkGraphs.compile(graph(count));
    ByteBuffer pixels = ByteBuffer.allocateDirect(4 * WIDTH * HEIGHT);
    return () -> {
      Engine engine = Engine.of(program).video().open();
      try (GlPainter painter = GlPainter.open(WIDTH, HEIGHT)) {
        List<Problem> problems = painter.prepare(program.pictures());
        if (!problems.isEmpty()) {
          throw new GraphException(problems);
        }
        long start = 0;
        for (int frame = 0; frame < WARM_FRAMES + FRAMES; frame++) {
          start = frame == WARM_FRAMES ? System.nanoTime() : start;
          engine.seek(frame / 60.0);
          painter.readBytes(engine.picture(), pixels, true);
        }
        return (System.nanoTime() - start) / 1e9 / FRAMES;
      }
    };
  }

  /** Each shape is a node of its own, and every third moves. They fill one square of a floor. */
  private static String graph(int count) {
    double cell = 10 / Math.sqrt(count);
    int across = (int) Math.round(Math.sqrt(count));
    StringBuilder objects = new StringBuilder("{'type': 'shape', 'kind': 'plane'}");
    for (int i = 0; i < count; i++) {
      int row = i / across;
      String height =
          i % 3 == 0
              ? "'= " + cell + " * (0.7 + 0.3 * sin(3 * t + " + i + "))'"
              : String.valueOf(0.4 * cell);
      objects.append(
          String.format(
              Locale.ROOT,
              ", {'type': 'shape', 'kind': '%s', 'scale': %f, 'position': [%f, %s, %f], 'rotation': [0, %d, 0]}",
              KINDS.get(i % KINDS.size()),
              0.35 * cell,
              (i % across + 0.5) * cell - 5,
              height,
              (row + 0.5) * cell - 5,
              i));
    }
    return ("{'video': '@it', 'nodes': {'it': {'type': 'scene', 'camera': {'type': 'camera', 'position': [0, 8, 9]}, 'objects': ["
            + objects
            + "]}}}")
        .replace('\'', '"');
  }
}
