package beatgraph.bench;

import beatgraph.bench.measure.Jmh;
import beatgraph.bench.measure.RatioTable;
import beatgraph.bench.measure.RoundResults;
import beatgraph.bench.measure.ShortBenchmark;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Time;
import beatgraph.core.math.Maths;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Goes into the last minute of five, with the sound and the state that belong there. */
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class Seeking extends ShortBenchmark {
  private static final double MEAN_TARGET = 270;

  @Param("true")
  public boolean hasPlayed;

  private final Program program = Program.compile(GraphFormat.load(Path.of("demos/nightfall")));
  private Player played;
  private long seeks;

  static void run(RatioTable table) throws IOException {
    RoundResults[] times =
        table.alternate(
            Jmh.of(Seeking.class), () -> MEAN_TARGET, Jmh.of(Seeking.class, "hasPlayed", false));
    String work = "A seek into the fifth minute, once it has played";
    table.cost(work, times[0], "playing up to there", times[1], 0.01);
    table.cost(work, times[0], "computing the audio up to there", times[2], RatioTable.NO_TARGET);
  }

  @Setup
  public void open() {
    played = Player.of(program).outputsOnly().until(Time.seconds(301)).open();
    played.seek(Time.seconds(hasPlayed ? 300 : 0));
    played.frame();
  }

  @Benchmark
  public void seek() {
    if (hasPlayed) {
      played.seek(Time.seconds(240 + 60 * Maths.fract((double) ++seeks * Math.E)));
      played.frame();
    } else {
      Engine.of(program).audio().video().open().seek(MEAN_TARGET);
    }
  }

  @TearDown
  public void close() {
    played.close();
  }
}
