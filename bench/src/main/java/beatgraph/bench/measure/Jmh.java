package beatgraph.bench.measure;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Takes costs inside a JVM. Each is one JMH fork, so that no two share what the JIT has learnt. */
public final class Jmh {
  private Jmh() {}

  /**
   * Returns the mean seconds of a call to a class's one benchmark.
   *
   * @param parameters names and values in turn
   */
  public static Measurement of(Class<?> benchmark, Object... parameters) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getCanonicalName() + "."))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    for (int i = 0; i < parameters.length; i += 2) {
      options.param(parameters[i].toString(), parameters[i + 1].toString());
    }
    return () -> {
      try {
        return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
      } catch (RunnerException failure) {
        throw new IOException(benchmark.getSimpleName() + " failed", failure);
      }
    };
  }
}
