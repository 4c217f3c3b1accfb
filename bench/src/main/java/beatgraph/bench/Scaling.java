package beatgraph.bench;

import beatgraph.bench.control.ControlNetwork;
import beatgraph.bench.measure.BenchmarkGraphs;
import beatgraph.bench.measure.Jmh;
import beatgraph.bench.measure.Measurement;
import beatgraph.bench.measure.Processes;
import beatgraph.bench.measure.RatioTable;
import beatgraph.bench.measure.RoundResults;
import beatgraph.bench.measure.ShortBenchmark;
import beatgraph.bench.voices.PolyphonyPatch;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Reads, compiles and plays a graph at a usual size and at ten times that. */
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class Scaling extends ShortBenchmark {
  @Param("nodes")
  public String kind;

  @Param("1")
  public int size;

  private String graph;

  static void run(RatioTable table, Path folder) throws IOException {
    Map<String, Integer> usual = new LinkedHashMap<>();
    usual.put("nodes", 1000);
    usual.put("clips", 100);
    usual.put("notes", 1000);
    usual.put("voices", 64);
    usual.put("seconds", 60);
    for (Map.Entry<String, Integer> entry : usual.entrySet()) {
      String kind = entry.getKey();
      int size = entry.getValue();
      boolean isLength = kind.equals("seconds");
      RoundResults[] costs =
          table.alternate(
              Jmh.of(Scaling.class, "kind", kind, "size", 10 * size),
              Jmh.of(Scaling.class, "kind", kind, "size", size),
              isLength ? exportMemory(folder, 10 * size) : () -> heldMemory(kind, 10 * size),
              isLength ? exportMemory(folder, size) : () -> heldMemory(kind, size));
      String work = String.format(Locale.ROOT, "%,d %s", 10 * size, kind);
      String against = String.format(Locale.ROOT, "%,d", size);
      table.cost(work, costs[0], against, costs[1], 12);
      table.memory(work, costs[2], against, costs[3], isLength ? 1.1 : 12);
    }
  }

  private static Measurement exportMemory(Path folder, int seconds) throws IOException {
    Path graph = Files.writeString(folder.resolve(seconds + ".json"), graph("seconds", seconds));
    return Processes.peakMemory(
        Processes.BEATGRAPH, "render", graph, "-o", folder.resolve("long.wav"));
  }

  private static double heldMemory(String kind, int size) {
    String graph = graph(kind, size);
    play(graph); // This loads the classes.
    double before = liveHeap();
    Engine engine = play(graph);
    try {
      return liveHeap() - before;
    } finally {
      Reference.reachabilityFence(engine);
    }
  }

  private static double liveHeap() {
    System.gc();
    return (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  @Setup
  public void open() {
    graph = graph(kind, size);
  }

  @Benchmark
  public Engine whole() {
    return play(graph);
  }

  private static Engine play(String graph) {
    Program program = BenchmarkGraphs.compile(graph);
    Engine engine = Engine.of(program).audio().video().watchAll().open();
    double seconds = Double.isFinite(program.duration()) ? program.duration() : 5;
    for (int frame = 0; frame < 60 * seconds; frame++) {
      engine.seek(frame / 60.0);
    }
    return engine;
  }

  private static String graph(String kind, int size) {
    return switch (kind) {
      case "nodes" -> new ControlNetwork(size).graph(size);
      case "voices" -> new PolyphonyPatch(size, 2, 0).graph();
      case "seconds" -> new PolyphonyPatch(4, size, 1000).graph();
      case "notes" ->
          """
          {"duration": %s, "audio": "@synth", "nodes": {"synth": {"type": "synth", "release": 0.01,
            "gain": 0.1, "notes": {"type": "score", "notes": [%s]}}}}"""
              .formatted(
                  size / 50.0, list(size, i -> List.of(i / 50.0, 0.05, 40 + i % 40).toString()));
      default ->
          """
          {"duration": %s, "video": "@show", "nodes": {"show": {"type": "timeline",
            "sequences": [{"clips": [%s]}]}}}"""
              .formatted(size / 2.0, list(size, i -> clip(i / 2.0)));
    };
  }

  private static String clip(double start) {
    return """
        {"start": %s, "end": %s, "effect": {"type": "heptagon", "intensity": "= t"}}"""
        .formatted(start, start + 1);
  }

  private static String list(int size, IntFunction<String> item) {
    return IntStream.range(0, size).mapToObj(item).collect(Collectors.joining(","));
  }
}
