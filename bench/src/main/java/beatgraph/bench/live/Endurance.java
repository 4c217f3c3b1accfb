package beatgraph.bench.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import beatgraph.bench.measure.Processes;
import beatgraph.bench.measure.RatioTable;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Value;
import beatgraph.core.run.Program;
import beatgraph.core.text.TextFile;
import beatgraph.files.Json;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plays a demo in a loop through the launcher, with the viewer open, a reload every few seconds and
 * a thread that keeps one core busy. It needs a display, and Linux.
 */
public final class Endurance {
  private static final Duration BETWEEN_RELOADS = Duration.ofSeconds(3);
  private static final Pattern COLLECTION = Pattern.compile("->([0-9]+)M");
  private static final Pattern TOTAL = Pattern.compile("Total:.*committed=([0-9]+)MB");
  private static final int RELOADS_A_REPORT = 5;

  /** The spare shader's text changes at each reload, so that a program is made and one is freed. */
  private static final String SPARE_NODE =
      "\"nodes\": {\"spare\": {\"type\": \"shader\", \"file\": \"spare.glsl\"},";

  private final Path demo;
  private final Path log;
  private final List<Double> resident = new ArrayList<>();
  private final List<Double> committed = new ArrayList<>();
  private long pageFrames;

  private Endurance(Path folder) {
    demo = folder.resolve("demo");
    log = folder.resolve("collections.log");
  }

  /** Prints what it finds. {@code DEMO}, {@code RESOLUTION} and {@code MINUTES} can be set. */
  public static void run(Path folder) throws IOException {
    Endurance run = new Endurance(folder);
    run.copy(Path.of(setting("DEMO", "demos/showcase")));
    Value.Fields fresh = run.play(BETWEEN_RELOADS);
    Value.Fields last = run.play(Duration.ofMinutes(Long.parseLong(setting("MINUTES", "10"))));
    List<Double> heap = run.heapAfterCollections();
    System.out.printf(
        Locale.ROOT,
        """
        | After %d reloads, %.0f frames and %d updates of the page | |
        |---|---|
        | Audio underruns | %.0f |
        | Lag of the picture behind the audio | mean %.1f ms, worst %.0f ms; a frame took %.1f ms |
        | Smallest heap after a garbage collection, by quarter | %s |
        | Peak resident memory, including the OpenGL driver, by quarter | %s |
        | Peak JVM memory, including the heap, by quarter | %s |
        | OpenGL objects | %.0f, against %.0f after one reload |
        """,
        run.resident.size(),
        figure(last, "frames"),
        run.pageFrames,
        figure(last, "underruns"),
        figure(last, "meanSyncErrorMs"),
        figure(last, "maxSyncErrorMs"),
        figure(last, "meanFrameMs"),
        byQuarter(heap, Collections::min),
        byQuarter(run.resident, Collections::max),
        byQuarter(run.committed, Collections::max),
        figure(last, "glObjects"),
        figure(fresh, "glObjects"));
  }

  private void copy(Path source) throws IOException {
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, demo.resolve(source.relativize(file)));
      }
    }
    Path graph = demo.resolve("demo.json");
    Files.writeString(graph, Files.readString(graph).replaceFirst("\"nodes\":\\s*\\{", SPARE_NODE));
    edit();
  }

  private void edit() throws IOException {
    Files.writeString(
        demo.resolve("spare.glsl"),
        "out vec4 color; void main() { color = vec4(%d.0); }".formatted(resident.size()));
  }

  private Value.Fields play(Duration length) throws IOException {
    Path stats = log.resolveSibling("stats.json");
    ProcessBuilder builder =
        new ProcessBuilder(
                Processes.BEATGRAPH,
                "play",
                demo.toString(),
                "--loop",
                "--view",
                "--no-open",
                "--resolution",
                setting("RESOLUTION", "1280x720"),
                "--stats",
                stats.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder
        .environment()
        .merge(
            "BEATGRAPH_OPTS",
            " -XX:NativeMemoryTracking=summary -Xlog:gc:file=" + log,
            String::concat);
    Process process = builder.start();
    Thread busy = new Thread(() -> spinWhile(process));
    try {
      SimulatedPage page = new SimulatedPage(Program.compile(GraphFormat.load(demo)));
      page.connect(requireNonNull(process.inputReader().readLine(), "the demo did not start"));
      busy.start();
      resident.clear();
      while (resident.size() < length.dividedBy(BETWEEN_RELOADS)) {
        resident.add(Processes.status(process.pid(), "VmRSS"));
        if (resident.size() % RELOADS_A_REPORT == 0) {
          committed.addAll(committedBy(process));
        }
        edit();
        if (process.waitFor(BETWEEN_RELOADS.toMillis(), TimeUnit.MILLISECONDS)) {
          throw new IOException("the demo ended early");
        }
      }
      pageFrames = page.frames.get();
      process.toHandle().destroy();
      process.waitFor();
    } catch (InterruptedException interrupted) {
      throw new InterruptedIOException();
    } finally {
      process.destroy();
    }
    return (Value.Fields) Json.read(TextFile.read(stats));
  }

  private static void spinWhile(Process process) {
    while (process.isAlive()) {
      Thread.onSpinWait();
    }
  }

  private List<Double> heapAfterCollections() throws IOException {
    return megabytes(COLLECTION, Files.readString(log));
  }

  /** Returns what the JVM has committed, which leaves the GL driver out. */
  private static List<Double> committedBy(Process jvm) throws IOException {
    String jcmd = Path.of(Processes.JAVA).resolveSibling("jcmd").toString();
    Process report =
        new ProcessBuilder(jcmd, Long.toString(jvm.pid()), "VM.native_memory", "scale=MB").start();
    return megabytes(TOTAL, new String(report.getInputStream().readAllBytes(), UTF_8));
  }

  private static List<Double> megabytes(Pattern figure, String text) {
    return figure
        .matcher(text)
        .results()
        .map(found -> 0x1p20 * Double.parseDouble(found.group(1)))
        .toList();
  }

  private static String byQuarter(List<Double> bytes, ToDoubleFunction<List<Double>> pick) {
    return IntStream.range(0, 4)
        .mapToObj(i -> bytes.subList(i * bytes.size() / 4, (i + 1) * bytes.size() / 4))
        .map(quarter -> RatioTable.megabytes(pick.applyAsDouble(quarter)))
        .collect(Collectors.joining(", "));
  }

  private static double figure(Value.Fields stats, String name) {
    return ((Value.Num) stats.get(name).orElseThrow()).number();
  }

  private static String setting(String name, String otherwise) {
    return System.getenv().getOrDefault(name, otherwise);
  }
}
