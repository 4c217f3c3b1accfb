package beatgraph.core.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.graph.Time;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Setup;
import beatgraph.core.node.Stateful;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.core.run.Snapshot;
import beatgraph.core.testing.TestGraph;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import reactor.test.scheduler.VirtualTimeScheduler;

/** Which nodes keep their state when a playing graph is edited. */
class StateTransferTest {
  private static final double TICK = 1.0 / Stateful.TICKS_PER_SECOND;

  private final VirtualTimeScheduler scheduler = VirtualTimeScheduler.create();
  private Player player;
  private Snapshot now;

  /** Gives the time since it started, which it keeps in an array of a size that is set. */
  private static final class Stopwatch extends Node implements Stateful {
    private final NumberIn size = number("size", 1).setting();
    private final NumberOut value = numberOut("value");
    private double[] state = {};

    @Override
    public void prepare(Setup setup) {
      state = new double[(int) size.get()];
    }

    @Override
    public void start() {
      state[0] = 0;
      value.set(0);
    }

    @Override
    public void tick(double seconds) {
      state[0] += seconds;
      value.set(state[0]);
    }

    @Override
    public void keep(Memory memory) {
      memory.keep(state);
    }
  }

  private static Program compile(String nodes) {
    return TestGraph.of("{'fps': 10, 'nodes': {" + nodes + "}}")
        .withType("watch", Stopwatch::new)
        .withType("twin", Stopwatch::new)
        .compile();
  }

  private void play(String nodes) {
    player = Player.of(compile(nodes)).on(scheduler).open();
    player.snapshots().subscribe(snapshot -> now = snapshot);
    player.start();
  }

  private Snapshot after(long millis) {
    scheduler.advanceTimeBy(Duration.ofMillis(millis));
    return now;
  }

  @AfterEach
  void close() {
    player.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'new': {'type': 'watch'}, 'a': {'type': 'watch'} | a   | 3
          'new': {'type': 'watch'}, 'a': {'type': 'watch'} | new | 1
          'b': {'type': 'watch'}                           | b   | 1
          'a': {'type': 'twin'}                            | a   | 1
          'a': {'type': 'watch', 'size': 2}                | a   | 1
          """)
  void onlyANodeWithTheSameIdTypeAndSizeOfStateGoesOn(String edited, String id, double age) {
    play("'a': {'type': 'watch'}");
    after(2000);
    player.load(compile(edited));
    assertThat(after(1000).number(id)).isCloseTo(age, within(1.01 * TICK));
    assertThat(now.time()).isEqualTo(3);
  }

  @Test
  void anInlineNodeKeepsItsStateByItsPath() {
    play("'sum': {'type': 'add', 'a': {'type': 'watch'}}");
    after(2000);
    player.set("sum.b", 100);
    assertThat(after(1000).number("sum")).isCloseTo(103, within(1e-9));
  }

  @Test
  void aSeekForwardAlsoForgetsTheStateThatCameThroughAnEdit() {
    play("'x': {'type': 'integral', 'in': 1}");
    after(1000);
    player.set("x.in", 3);
    assertThat(after(4000).number("x")).isCloseTo(1 + 3 * 4, within(1e-9));
    player.seek(Time.seconds(5.5));
    assertThat(after(100).number("x")).isCloseTo(3 * 5.5, within(1e-9));
  }
}
