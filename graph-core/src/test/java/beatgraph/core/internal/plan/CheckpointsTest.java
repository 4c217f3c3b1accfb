package beatgraph.core.internal.plan;

import static beatgraph.core.node.Stateful.TICKS_PER_SECOND;
import static beatgraph.core.testing.TestGraph.nodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Sound;
import beatgraph.core.node.Stateful;
import beatgraph.core.run.Engine;
import beatgraph.core.testing.TestGraph;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CheckpointsTest {
  private int blocksRendered;

  /** Counts ticks in the last of 3 MiB of state, so that only two checkpoints fit. */
  private static final class BulkyCounter extends Node implements Stateful {
    private final NumberOut value = numberOut("value");
    private final long[] state = new long[(3 << 20) / Long.BYTES];

    @Override
    public void start() {
      state[state.length - 1] = 0;
      value.set(0);
    }

    @Override
    public void tick(double seconds) {
      value.set(++state[state.length - 1]);
    }

    @Override
    public void keep(Memory memory) {
      memory.keep(state);
    }
  }

  /** Fills each block with its number. */
  private final class BlockCounter extends Node implements Sound {
    private final AudioOut out = audioOut("out");
    private int next;

    @Override
    public void start() {
      next = 0;
    }

    @Override
    public void render(Block block) {
      blocksRendered++;
      Arrays.fill(out.left(), next++);
    }

    @Override
    public void keep(Memory memory) {
      next = memory.keep(next);
    }
  }

  /** Of 256 checkpoints, half are left when their spacing doubles. */
  @Test
  void checkpointsStillCoverAllOfALongRun() {
    TestGraph graph = nodes("'x': {'type': 'integral', 'in': 2}");
    Engine engine = graph.open("x");
    engine.seek(1000);
    for (double time : new double[] {997, 3, 700, 364, 100, 0.5, 555}) {
      graph.takeRuns("ticks");
      engine.seek(time);
      assertThat(engine.read("x").get(0)).isCloseTo(2 * time, within(1e-6));
      assertThat(graph.takeRuns("ticks")).isLessThan(1000 * TICKS_PER_SECOND / 128);
    }
  }

  @Test
  void aStateThatFillsTheRoomIsStillRestored() {
    Engine engine = nodes("'x': {'type': 'bulky'}").withType("bulky", BulkyCounter::new).open("x");
    for (int time : new int[] {60, 50, 1, 30, 100, 95}) {
      engine.seek(time);
      assertThat(engine.read("x").get(0)).isEqualTo(time * TICKS_PER_SECOND);
    }
  }

  @Test
  void soundGoesOnFromACheckpointAsIfItHadPlayedThere() {
    TestGraph graph = nodes("'x': {'type': 'blocks'}").withType("blocks", BlockCounter::new);
    Engine engine = Engine.of(graph.compile()).audio("x").open();
    int blocksPerSecond = 48_000 / Block.FRAMES;
    float[] block = new float[2 * Block.FRAMES];
    engine.seek(600);
    for (int time : new int[] {590, 20, 300}) {
      blocksRendered = 0;
      engine.seek(time);
      engine.stream(time + 1).read(block);
      assertThat(block[0]).isEqualTo(time * blocksPerSecond);
      assertThat(blocksRendered).isLessThan(600 * blocksPerSecond / 128);
    }
  }
}
