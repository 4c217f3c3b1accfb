package beatgraph.bench.control;

import beatgraph.bench.measure.BenchmarkGraphs;
import beatgraph.bench.measure.Jmh;
import beatgraph.bench.measure.RatioTable;
import beatgraph.bench.measure.RoundResults;
import beatgraph.bench.measure.ShortBenchmark;
import beatgraph.core.profile.Profiler;
import beatgraph.core.run.Engine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;

/**
 * One frame of a {@link ControlNetwork}, three ways. Each is checked against the definition
 * afterwards.
 */
@SuppressWarnings("NullAway.Init") // JMH sets the benchmarks up.
public final class ControlFrames {
  private static final ControlNetwork MESH = new ControlNetwork(10_000);

  private ControlFrames() {}

  /** Adds its rows to the table. */
  public static void run(RatioTable table) throws IOException {
    RoundResults[] times =
        table.alternate(
            Jmh.of(InEngine.class),
            Jmh.of(InReactor.class),
            Jmh.of(InLoop.class),
            Jmh.of(InEngine.class, "changing", MESH.nodes() / 100),
            Jmh.of(InEngine.class, "profiler", "off"));
    String work = "10,000 changing control nodes, per frame";
    table.speed(work, times[0], "Reactor operators", times[1], 10);
    table.cost(work, times[0], "a hand-written loop", times[2], RatioTable.NO_TARGET);
    table.cost("With 1% of the nodes changing", times[3], "all changing", times[0], 0.05);
    table.cost(
        "All changing, with a profiler attached but switched off",
        times[4],
        "no profiler",
        times[0],
        RatioTable.NO_TARGET);
  }

  private static void check(int node, double value, long frame) {
    if (value != MESH.at(frame / 60.0)[node]) {
      throw new IllegalStateException("node " + node + " is wrong");
    }
  }

  /** The graph, compiled. */
  public static class InEngine extends ShortBenchmark {
    @Param("10000")
    public int changing;

    @Param("none")
    public String profiler;

    private Engine engine;
    private long frame;

    @Setup
    public void open() {
      engine =
          Engine.of(BenchmarkGraphs.compile(MESH.graph(changing)))
              .watchAll()
              .profile(profiler.equals("off") ? Profiler.onDemand() : null)
              .open();
      engine.seek(0);
    }

    @Benchmark
    public void frame() {
      engine.follow(++frame / 60.0);
    }

    @TearDown
    public void close() {
      check(changing - 1, engine.read("n" + (changing - 1)).get(0), frame);
    }
  }

  /** A shared Flux for each node. {@code zip} keeps a node from seeing a half-updated input. */
  public static class InReactor extends ShortBenchmark {
    private final Sinks.Many<Double> clock = Sinks.unsafe().many().multicast().directBestEffort();
    private final double[] values = new double[MESH.nodes()];
    private long frame;

    @Setup
    public void open() {
      List<Flux<Double>> nodes = new ArrayList<>();
      for (int i = 0; i < MESH.nodes(); i++) {
        int node = i;
        Flux<Double> flux =
            ControlNetwork.isFirst(node)
                ? clock.asFlux().map(time -> ControlNetwork.start(node, time))
                : Flux.zip(
                    nodes.get(ControlNetwork.left(node)),
                    nodes.get(ControlNetwork.right(node)),
                    (left, right) -> ControlNetwork.mix(node, left, right));
        boolean isLast =
            node % ControlNetwork.STRAND >= ControlNetwork.STRAND - ControlNetwork.WIDTH;
        nodes.add(isLast ? flux : flux.share());
        if (isLast) {
          flux.subscribe(value -> values[node] = value);
        }
      }
    }

    @Benchmark
    public void frame() {
      clock.tryEmitNext(++frame / 60.0).orThrow();
    }

    @TearDown
    public void close() {
      check(values.length - 1, values[values.length - 1], frame);
    }
  }

  /** Arrays of wires and weights, with no dirtiness and no check for NaN. */
  public static class InLoop extends ShortBenchmark {
    private final double[] values = new double[MESH.nodes()];
    private final int[] lefts =
        IntStream.range(0, values.length).map(ControlNetwork::left).toArray();
    private final int[] rights =
        IntStream.range(0, values.length).map(ControlNetwork::right).toArray();
    private final double[] weights =
        IntStream.range(0, values.length).mapToDouble(ControlNetwork::weight).toArray();
    private long frame;

    @Benchmark
    public void frame() {
      double time = ++frame / 60.0;
      for (int strand = 0; strand < values.length; strand += ControlNetwork.STRAND) {
        for (int node = strand; node < strand + ControlNetwork.WIDTH; node++) {
          values[node] = time * weights[node] + 1;
        }
        for (int node = strand + ControlNetwork.WIDTH;
            node < strand + ControlNetwork.STRAND;
            node++) {
          values[node] = values[lefts[node]] * weights[node] + values[rights[node]] * 0.5;
        }
      }
    }

    @TearDown
    public void close() {
      check(values.length - 1, values[values.length - 1], frame);
    }
  }
}
