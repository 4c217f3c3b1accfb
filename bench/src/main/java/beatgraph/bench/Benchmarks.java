package beatgraph.bench;

import static java.util.Objects.requireNonNull;

import beatgraph.bench.control.ControlFrames;
import beatgraph.bench.live.Endurance;
import beatgraph.bench.live.ViewerOverhead;
import beatgraph.bench.measure.RatioTable;
import beatgraph.bench.pictures.PictureBenchmarks;
import beatgraph.bench.scene.SceneBenchmarks;
import beatgraph.bench.voices.VoiceBenchmarks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the named groups of benchmarks, or all that are short, from the project's root. */
public final class Benchmarks {
  @FunctionalInterface
  private interface BenchmarkGroup {
    void run(RatioTable table, Path folder) throws IOException;
  }

  private Benchmarks() {}

  /** Takes the groups' names. {@code ROUNDS} in the environment sets the rounds. */
  public static void main(String[] arguments) throws IOException {
    Map<String, BenchmarkGroup> groups = new LinkedHashMap<>();
    groups.put("voices", VoiceBenchmarks::run);
    groups.put("control", (table, folder) -> ControlFrames.run(table));
    groups.put("pictures", (table, folder) -> PictureBenchmarks.run(table));
    groups.put("scene", SceneBenchmarks::run);
    groups.put("scaling", Scaling::run);
    groups.put("seek", (table, folder) -> Seeking.run(table));
    groups.put("start", StartUp::run);
    groups.put("viewer", (table, folder) -> ViewerOverhead.run(table));
    List<String> chosen = arguments.length == 0 ? List.copyOf(groups.keySet()) : List.of(arguments);
    groups.put("endurance", (table, folder) -> Endurance.run(folder));
    if (!groups.keySet().containsAll(chosen)) {
      System.err.println("usage: bench/run [GROUP...], of " + String.join(", ", groups.keySet()));
      System.exit(2);
    }
    RatioTable table =
        new RatioTable(Integer.parseInt(System.getenv().getOrDefault("ROUNDS", "5")));
    Path folder = Files.createTempDirectory(Path.of("bench/target"), "run");
    try {
      for (String name : chosen) {
        requireNonNull(groups.get(name)).run(table, folder);
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }
}
