package beatgraph.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process of the packaged product. Closing it ends it, and all that it started. */
final class CommandProcess implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("beatgraph.root"));
  static final Path SPARK = Path.of(System.getProperty("spark.folder"));
  static final Path COUNTER = ROOT.resolve("cluster/src/test/resources/counter");

  /** These runs are short, and share few cores. */
  private static final String LIGHT = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private static final int PATIENCE_SECONDS = 240;

  final Process process;
  private final Path log = Files.createTempFile("beatgraph-run", ".log");

  private CommandProcess(List<Object> command, Object... arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(command.stream(), Arrays.stream(arguments))
                .map(Object::toString)
                .toList());
    String options = LIGHT + " \"-Dspark.executor.extraJavaOptions=" + LIGHT + "\"";
    builder.environment().put("JAVA_TOOL_OPTIONS", options);
    builder.environment().put("BEATGRAPH_LIB", SPARK.getParent().toString());
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY", "SPARK_LOCAL_IP"));
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Runs {@code render} through the launcher. The arguments must hold {@code --cluster}. */
  static CommandProcess render(Object... arguments) throws IOException {
    return new CommandProcess(List.of(ROOT.resolve("dist/src/bin/beatgraph"), "render"), arguments);
  }

  /** Renders in one process, from the modules' own jars. */
  static void renderAlone(Object... arguments) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classes = System.getProperty("java.class.path");
    new CommandProcess(List.of(java, "-cp", classes, "beatgraph.runner.Main", "render"), arguments)
        .ends(0);
  }

  static CommandProcess spark(Object... arguments) throws IOException {
    return new CommandProcess(List.of("sh", SPARK.resolve("run")), arguments);
  }

  /** Runs a program on the path, such as ffmpeg. */
  static CommandProcess tool(Object... command) throws IOException {
    return new CommandProcess(List.of(), command);
  }

  String output() throws IOException {
    return Files.readString(log).replaceAll("(?m)^Picked up JAVA_TOOL_OPTIONS.*\n", "");
  }

  /** Waits for this exit status, and returns all that was printed. */
  String ends(int status) throws Exception {
    try (this) {
      assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as(output()).isTrue();
      assertThat(process.exitValue()).as(output()).isEqualTo(status);
      return output();
    }
  }

  /** Waits for something that must happen while this runs. */
  void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.call()) {
      if (!process.isAlive() || System.nanoTime() > deadline) {
        throw new AssertionError("waited in vain until " + what + ":\n" + output());
      }
      Thread.sleep(10);
    }
  }

  /**
   * Asserts, from Linux's tables of sockets, that this and its children listen only on loopback.
   */
  void listensOnlyOnLoopback() throws IOException {
    List<String> sockets = new ArrayList<>();
    for (ProcessHandle one :
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList()) {
      for (Path descriptor : filesIn(Path.of("/proc/" + one.pid() + "/fd"))) {
        try {
          sockets.add(Files.readSymbolicLink(descriptor).toString());
        } catch (IOException closedMeanwhile) {
          // A listening socket stays open.
        }
      }
    }
    List<String> addresses = new ArrayList<>();
    for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] columns = line.strip().split("\\s+");
        if (columns[3].equals("0A") && sockets.contains("socket:[" + columns[9] + "]")) {
          addresses.add(columns[1]);
        }
      }
    }
    assertThat(addresses).isNotEmpty().allMatch(address -> address.contains("0100007F:"));
  }

  /** Returns what a folder holds, by name; nothing if it is not there. */
  static List<Path> filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  @Override
  public void close() throws IOException {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    Files.deleteIfExists(log);
  }
}
