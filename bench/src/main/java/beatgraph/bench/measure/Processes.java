package beatgraph.bench.measure;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Takes the costs of whole processes. */
public final class Processes {
  /** The launcher, in the project's root, which is the working directory. */
  public static final String BEATGRAPH = "./beatgraph";

  /** The JVM that runs the benchmarks. */
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  private Processes() {}

  /** Returns the seconds from a command's start to its end. */
  public static Measurement time(Object... command) {
    return () -> {
      long start = System.nanoTime();
      finish(start(command), command, Long.MAX_VALUE);
      return (System.nanoTime() - start) / 1e9;
    };
  }

  /** Returns the most bytes that a command had resident. It needs Linux. */
  public static Measurement peakMemory(Object... command) {
    return () -> {
      Process process = start(command);
      double peak = 0;
      while (!finish(process, command, 20)) {
        peak = Math.max(peak, status(process.pid(), "VmHWM"));
      }
      return peak;
    };
  }

  /** Returns a size that Linux reports for a process, in bytes; 0 if that has ended. */
  public static double status(long pid, String name) {
    try {
      return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
          .filter(line -> line.startsWith(name))
          .flatMap(line -> NUMBER.matcher(line).results())
          .mapToDouble(kibibytes -> 1024 * Double.parseDouble(kibibytes.group()))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  /** Returns whether a program is on the path, and says so if it is not. */
  public static boolean isInstalled(String program) {
    boolean isFound =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    if (!isFound) {
      System.err.println(program + " is not installed, so its rows are left out");
    }
    return isFound;
  }

  private static Process start(Object... command) throws IOException {
    return new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private static boolean finish(Process process, Object[] command, long millis) throws IOException {
    try {
      boolean hasEnded = process.waitFor(millis, TimeUnit.MILLISECONDS);
      if (hasEnded && process.exitValue() != 0) {
        throw new IOException(Arrays.toString(command) + " exited with " + process.exitValue());
      }
      return hasEnded;
    } catch (InterruptedException interrupted) {
      process.destroy();
      throw new InterruptedIOException();
    }
  }
}
