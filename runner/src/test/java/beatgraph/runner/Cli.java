package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the command, in this process or in one of its own. */
final class Cli {
  static final Path ROOT = Path.of(System.getProperty("beatgraph.root"));

  /** The example that the file format's page opens with, at a size that draws quickly. */
  static final String EXAMPLE =
      """
      {"duration": "32b", "resolution": [96, 54], "nodes": {
        "rush":  {"type": "curve", "keys": [[0, 1], [0.5, 1], [2, 1.5]]},
        "tempo": {"type": "tempo", "bpm": 120, "scale": "@rush"},
        "beat":  {"type": "beat"},
        "riff":  {"type": "pattern", "step": "0.5b", "steps": "C3 . Eb3 G3 - . Bb2 ."},
        "lead":  {"type": "synth", "notes": "@riff", "gain": 1, "cutoff": "= 900 + 600 * sin(t)"},
        "mix":   {"type": "mixer", "inputs": ["@lead"], "gain": 0.8},
        "level": {"type": "meter", "in": "@mix"},
        "shape": {"type": "heptagon", "intensity": "@level.peak"},
        "post":  {"type": "chain", "in": "@shape", "effects": [
          {"type": "blur", "strength": "= 3 * (1 - @beat.phase)"},
          {"type": "flash", "intensity": "@level.peak", "threshold": 0.5, "color": [1, 0.5, 0.5]}]}},
       "audio": "@mix", "video": "@post"}""";

  private Cli() {}

  record Result(int status, String out, String err) {
    Result succeeded() {
      assertThat(status).as(err).isZero();
      return this;
    }

    /** Asserts the status, and a message with no stack trace. */
    void failed(int expected, String... phrases) {
      assertThat(err).contains(phrases).doesNotContain("\tat ", "Exception");
      assertThat(status).as(err).isEqualTo(expected);
    }
  }

  static Result run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Result(status, out.toString(), err.toString());
  }

  /** Returns the command as a process with a 512 MB heap, no display and a German locale. */
  static ProcessBuilder process(Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "--enable-native-access=ALL-UNNAMED",
                "-Duser.language=de",
                "-Duser.country=DE",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().remove("DISPLAY");
    process.environment().remove("WAYLAND_DISPLAY");
    return process;
  }

  static Result finish(ProcessBuilder builder) throws Exception {
    return finish(builder.start());
  }

  static Result finish(Process process) throws Exception {
    try {
      CompletableFuture<String> out = drain(process.getInputStream());
      CompletableFuture<String> err = drain(process.getErrorStream());
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the process ends").isTrue();
      return new Result(process.exitValue(), out.get(), err.get());
    } finally {
      process.destroyForcibly();
    }
  }

  private static CompletableFuture<String> drain(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        },
        task -> new Thread(task).start());
  }

  /** Returns where a tool is. Without it the test is skipped, or fails where all tools are due. */
  static Path require(String tool) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, tool))
            .filter(Files::isExecutable)
            .findFirst();
    if (System.getenv("BEATGRAPH_CI") == null) {
      assumeTrue(found.isPresent(), tool + " is not installed");
    }
    return found.orElseThrow(() -> new AssertionError(tool + " is not installed"));
  }

  /** Waits, however slow the machine is, for something that must happen. */
  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("patience", 60));
    while (!condition.call()) {
      assertThat(System.nanoTime() < deadline).as("waiting until " + what).isTrue();
      Thread.sleep(20);
    }
  }

  /** Returns the bytes of a WAV file's data chunk. */
  static byte[] samplesOf(Path wav) throws IOException {
    byte[] bytes = Files.readAllBytes(wav);
    int data = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("data");
    return Arrays.copyOfRange(bytes, data + 8, bytes.length);
  }

  static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
