package beatgraph.bench.voices;

import static beatgraph.bench.measure.Processes.BEATGRAPH;
import static beatgraph.bench.measure.Processes.JAVA;

import beatgraph.bench.measure.Measurement;
import beatgraph.bench.measure.Processes;
import beatgraph.bench.measure.RatioTable;
import beatgraph.bench.measure.RoundResults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The patch rendered to a WAV by each engine, as whole processes. */
public final class VoiceBenchmarks {
  private static final PolyphonyPatch FULL = new PolyphonyPatch(256, 120, 0);

  /** JSyn is so much slower that it renders a part, and its time is multiplied. */
  private static final int JSYN_PARTS = 10;

  private final Path folder;
  private final Path sound;

  private VoiceBenchmarks(Path folder) {
    this.folder = folder;
    sound = folder.resolve("poly.wav");
  }

  /** Adds its rows to the table, and keeps its files in the folder. */
  public static void run(RatioTable table, Path folder) throws IOException {
    VoiceBenchmarks engines = new VoiceBenchmarks(folder);
    Map<String, Measurement> all = engines.installedEngines(FULL);
    String jar = System.getenv("JSYN_JAR");
    if (jar == null) {
      System.err.println("JSYN_JAR is not set, so JSyn's row is left out");
    } else {
      all.put("JSyn", engines.jsyn(jar));
    }

    RoundResults[] times = table.alternate(all.values().toArray(Measurement[]::new));
    List<String> names = List.copyOf(all.keySet());
    for (int i = 1; i < names.size(); i++) {
      double target = names.get(i).equals("scsynth") ? 3 : RatioTable.NO_TARGET;
      table.speed("256 voices for 120 s, whole process", times[0], names.get(i), times[i], target);
    }
    engines.withFilterEnvelopes(table);
    if (all.containsKey("scsynth")) {
      engines.afterStartUp(table, "16 voices", new PolyphonyPatch(16, 120, 0));
      engines.afterStartUp(
          table, "16 voices with a moving cutoff", new PolyphonyPatch(16, 120, 1000));
      engines.afterStartUp(
          table, "256 voices with a moving cutoff", new PolyphonyPatch(256, 120, 1000));
    }
  }

  /** Returns beatgraph's render first, and then each peer's under its name. */
  private Map<String, Measurement> installedEngines(PolyphonyPatch poly) throws IOException {
    Map<String, Measurement> all = new LinkedHashMap<>();
    all.put("beatgraph", beatgraph(poly));
    if (Processes.isInstalled("scsynth")) {
      all.put("scsynth", scsynth(poly));
    }
    if (Processes.isInstalled("csound")) {
      all.put("Csound", csound(poly));
    }
    return all;
  }

  private void withFilterEnvelopes(RatioTable table) throws IOException {
    Map<String, Measurement> all =
        installedEngines(new PolyphonyPatch(FULL.voices(), FULL.seconds(), 0, true));
    RoundResults[] times = table.alternate(all.values().toArray(Measurement[]::new));
    List<String> names = List.copyOf(all.keySet());
    for (int i = 1; i < names.size(); i++) {
      table.cost(
          "256 voices with a filter envelope for each note, whole process",
          times[0],
          names.get(i),
          times[i],
          RatioTable.NO_TARGET);
    }
  }

  private void afterStartUp(RatioTable table, String work, PolyphonyPatch poly) throws IOException {
    PolyphonyPatch moment = new PolyphonyPatch(poly.voices(), 0.1, poly.sweep());
    RoundResults[] times =
        table.alternate(beatgraph(poly), beatgraph(moment), scsynth(poly), scsynth(moment));
    table.speed(
        work + ", after start-up",
        times[0].minus(times[1]),
        "scsynth",
        times[2].minus(times[3]),
        1);
  }

  private Measurement beatgraph(PolyphonyPatch poly) throws IOException {
    Path graph = Files.writeString(Files.createTempFile(folder, "poly", ".json"), poly.graph());
    return audible(Processes.time(BEATGRAPH, "render", graph, "-o", sound, "--bits", 32));
  }

  private Measurement scsynth(PolyphonyPatch poly) throws IOException {
    Path score =
        Files.write(Files.createTempFile(folder, "poly", ".osc"), SuperColliderScore.of(poly));
    return audible(
        Processes.time("scsynth", "-o", 2, "-N", score, "_", sound, 48_000, "WAV", "float"));
  }

  private Measurement csound(PolyphonyPatch poly) throws IOException {
    Path score = Files.writeString(folder.resolve("poly.csd"), poly.csound());
    return audible(Processes.time("csound", "-d", "-m0", "-f", "-W", "-o", sound, score));
  }

  private Measurement jsyn(String jar) throws IOException {
    Processes.time(JAVA + "c", "-cp", jar, "-d", folder, "bench/peers/JsynPoly.java").take();
    String classes = jar + java.io.File.pathSeparator + folder;
    Measurement part =
        audible(
            Processes.time(
                JAVA,
                "-cp",
                classes,
                "JsynPoly",
                FULL.voices(),
                FULL.seconds() / JSYN_PARTS,
                sound));
    return () -> JSYN_PARTS * part.take();
  }

  /** A peer that refuses its patch can still write a file of silence, and very fast. */
  private Measurement audible(Measurement render) {
    return () -> {
      Files.deleteIfExists(sound);
      double seconds = render.take();
      byte[] bytes = Files.readAllBytes(sound);
      if (IntStream.range(bytes.length / 2, bytes.length).allMatch(i -> bytes[i] == 0)) {
        throw new IOException("an engine wrote silence");
      }
      return seconds;
    };
  }
}
