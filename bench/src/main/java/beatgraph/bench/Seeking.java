package beatgraph.bench;
import org.openjdk.jmh.annotations.Benchmark;
import beatgraph.bench.measure.Brief;
import beatgraph.core.run.Engine;
import beatgraph.core.graph.GraphFormat;
import java.io.IOException;
import beatgraph.bench.measure.Jmh;
import beatgraph.core.math.Maths;
import org.openjdk.jmh.annotations.Param;
import java.nio.file.Path;
import beatgraph.core.run.Program;
import beatgraph.bench.measure.Series;
import beatgraph.bench.measure.Table;

import org.openjdk.jmh.annotations.Setup;

/**
 * Goes into the last minute of five. Playing there is counted without its pictures and without
 * waiting for the clock: it is the sound and the state alone.
 */
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class Seeking extends Brief {
  @Param("true")
  public boolean hasPlayed;

  private final Program program = Program.compile(GraphFormat.load(Path.of("demos/nightfall")));
  private Engine played;
  private long seeks;

  static void run(Table table) throws IOException {
    Series[] times = table.alternate(Jmh.of(Seeking.class), Jmh.of(Seeking.class, "hasPlayed", false));
    table.cost("A seek into the fifth minute, once it has played", times[0], "computing the way there", times[1], 0.01);
  }

  @Setup
  public void open() {
    played = engine();
    played.seek(hasPlayed ? 300 : 0);
  }

  @Benchmark
  public void seek() {
    if (hasPlayed) {
      played.seek(240 + 60 * Maths.fract((double) ++seeks * Math.E));
    } else {
      engine().seek(270);
    }
  }

  private Engine engine() {
    return Engine.of(program).audio().video().open();
  }
}
