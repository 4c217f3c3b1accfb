package beatgraph.bench.scene;

import beatgraph.bench.measure.BenchmarkGraphs;
import beatgraph.bench.measure.Measurement;
import beatgraph.bench.measure.RatioTable;
import beatgraph.bench.measure.RoundResults;
import beatgraph.core.run.Program;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Loads a rippled sheet of a million triangles, and one of a tenth of that. */
final class ModelLoading {
  private static final int COLUMNS = 1000;
  private static final int ROWS = 500;

  /** Ten times the size may cost this much more. */
  private static final double TARGET = 12;

  private ModelLoading() {}

  static void run(RatioTable table, Path folder) throws IOException {
    compare(table, "OBJ", obj(folder, ROWS), obj(folder, ROWS / 10));
    compare(table, "glTF", gltf(folder, ROWS), gltf(folder, ROWS / 10));
  }

  private static void compare(RatioTable table, String format, Path large, Path small)
      throws IOException {
    load(large); // This has the readers compiled.
    RoundResults[] costs =
        table.alternate(
            time(large), time(small), held(large), held(small), allocated(large), allocated(small));
    String work = "1,000,000 triangles of " + format;
    table.cost("Loading " + work, costs[0], "100,000 triangles", costs[1], TARGET);
    table.memory("Memory retained for " + work, costs[2], "100,000 triangles", costs[3], TARGET);
    table.memory("Memory allocated for " + work, costs[4], "100,000 triangles", costs[5], TARGET);
  }

  private static Program load(Path file) {
    String name = file.toAbsolutePath().toString().replace('\\', '/');
    return BenchmarkGraphs.compile(
        "{\"nodes\": {\"it\": {\"type\": \"mesh\", \"fit\": true, \"file\": \"" + name + "\"}}}");
  }

  private static Measurement time(Path file) {
    return () -> {
      liveHeap();
      long start = System.nanoTime();
      load(file);
      return (System.nanoTime() - start) / 1e9;
    };
  }

  private static Measurement held(Path file) {
    return () -> {
      double before = liveHeap();
      Program program = load(file);
      try {
        return liveHeap() - before;
      } finally {
        Reference.reachabilityFence(program);
      }
    };
  }

  /** All that is ever allocated is a bound on the peak. */
  private static Measurement allocated(Path file) {
    return () -> {
      ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      long before = threads.getCurrentThreadAllocatedBytes();
      load(file);
      return (double) (threads.getCurrentThreadAllocatedBytes() - before);
    };
  }

  private static double liveHeap() {
    System.gc();
    return (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static float[] vertex(int index) {
    int row = index / (COLUMNS + 1);
    int column = index % (COLUMNS + 1);
    return new float[] {column, (float) (Math.sin(column / 9.0) * Math.cos(row / 7.0)), row};
  }

  private static int[] triangle(int index) {
    int first = index / 2 + index / 2 / COLUMNS;
    return new int[] {index % 2 == 0 ? first : first + COLUMNS + 2, first + COLUMNS + 1, first + 1};
  }

  private static Path obj(Path folder, int rows) throws IOException {
    Path file = folder.resolve(rows + ".obj");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("s 1\n");
      for (int i = 0; i < (rows + 1) * (COLUMNS + 1); i++) {
        float[] v = vertex(i);
        out.write("v " + v[0] + " " + v[1] + " " + v[2] + "\n");
      }
      for (int i = 0; i < 2 * rows * COLUMNS; i++) {
        int[] t = triangle(i);
        out.write("f " + (t[0] + 1) + " " + (t[1 + i % 2] + 1) + " " + (t[2 - i % 2] + 1) + "\n");
      }
    }
    return file;
  }

  private static Path gltf(Path folder, int rows) throws IOException {
    int vertices = (rows + 1) * (COLUMNS + 1);
    int triangles = 2 * rows * COLUMNS;
    ByteBuffer data =
        ByteBuffer.allocate(12 * (vertices + triangles)).order(ByteOrder.LITTLE_ENDIAN);
    FloatBuffer floats = data.asFloatBuffer();
    IntStream.range(0, vertices).forEach(i -> floats.put(vertex(i)));
    data.position(12 * vertices);
    IntStream.range(0, triangles).flatMap(i -> Arrays.stream(triangle(i))).forEach(data::putInt);
    Files.write(folder.resolve(rows + ".bin"), data.array());
    return Files.writeString(
        folder.resolve(rows + ".gltf"),
        String.format(
            Locale.ROOT,
            """
            {"asset": {"version": "2.0"}, "nodes": [{"mesh": 0}],
             "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
             "buffers": [{"uri": "%d.bin", "byteLength": %d}], "bufferViews": [{"buffer": 0, "byteLength": %d}],
             "accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": %d},
               {"bufferView": 0, "byteOffset": %d, "componentType": 5125, "type": "SCALAR", "count": %d}]}""",
            rows,
            data.limit(),
            data.limit(),
            vertices,
            12 * vertices,
            3 * triangles));
  }
}
