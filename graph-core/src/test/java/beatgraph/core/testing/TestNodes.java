package beatgraph.core.testing;

import beatgraph.core.graph.Graph;
import beatgraph.core.math.Maths;
import beatgraph.core.node.AnyIn;
import beatgraph.core.node.AnyOut;
import beatgraph.core.node.AudioOut;
import beatgraph.core.node.BeatClock;
import beatgraph.core.node.BeatGrid;
import beatgraph.core.node.Block;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.HeardIn;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Ports;
import beatgraph.core.node.Selective;
import beatgraph.core.node.Setup;
import beatgraph.core.node.Sound;
import beatgraph.core.node.Stateful;
import beatgraph.core.node.SubGraph;
import beatgraph.core.node.TempoSource;
import beatgraph.core.node.TimeIn;
import beatgraph.core.node.TriggerOut;
import beatgraph.core.run.Program;
import java.util.HashMap;
import java.util.Map;

/** Small nodes for testing the runtime, which knows none of its own. */
public final class TestNodes {
  /** How often each node has been updated, by id. */
  public final Map<String, Integer> runs = new HashMap<>();

  public final NodeTypes types =
      NodeTypes.installed()
          .with(NodeType.of("add", Add::new, ""))
          .with(NodeType.of("pick", Pick::new, ""))
          .with(NodeType.of("integral", Integral::new, ""))
          .with(NodeType.of("count", Count::new, ""))
          .with(NodeType.of("peak", Peak::new, ""))
          .with(NodeType.of("value", Echo::new, ""))
          .with(NodeType.of("smooth", Lag::new, ""))
          .with(NodeType.of("ramp", Ramp::new, ""))
          .with(NodeType.of("switch", FirstInput::new, ""))
          .with(NodeType.of("color", ColorSink::new, ""))
          .with(NodeType.of("beat", Metronome::new, ""))
          .with(NodeType.of("tempo", SteadyTempo::new, ""))
          .with(NodeType.of("graph", Include::new, ""));

  public Program compile(Graph graph) {
    return Program.compile(graph, types);
  }

  /** Gives a + b, and throws if b is 13. */
  private final class Add extends Node {
    private final NumberIn a = number("a", 0);
    private final NumberIn b = number("b", 0);
    private final NumberOut sum = numberOut("sum");
    private String id = "";

    @Override
    public void prepare(Setup setup) {
      id = setup.id();
    }

    @Override
    public void update() {
      runs.merge(id, 1, Integer::sum);
      if (b.get() == 13) {
        throw new IllegalStateException("unlucky");
      }
      sum.set(a.get() + b.get());
    }
  }

  private static final class Row extends Ports {
    final NumberIn in = number("in", 0);
  }

  private static final class Pick extends Node implements Selective {
    private final NumberIn index = number("index", 0);
    private final ListIn<Row> rows = list("rows", Row::new).onDemand();
    private final NumberOut value = numberOut("value");

    @Override
    public void select() {
      for (int i = 0; i < rows.size(); i++) {
        rows.demand(i, i == (int) index.get());
      }
    }

    @Override
    public void update() {
      value.set(rows.get((int) index.get()).in.get());
    }
  }

  private final class Integral extends Node implements Stateful {
    private final NumberIn in = number("in", 0);
    private final NumberOut value = numberOut("value");

    @Override
    public void start() {
      value.set(0);
    }

    @Override
    public void tick(double seconds) {
      runs.merge("ticks", 1, Integer::sum);
      value.set(value.get() + in.get() * seconds);
    }
  }

  /** Puts out the samples that it has rendered, times a gain, so that each sample names itself. */
  private static final class Count extends Node implements Sound {
    private final NumberIn gain = number("gain", 1);
    private final AudioOut out = audioOut("out");
    private int next;

    @Override
    public void start() {
      next = 0;
    }

    @Override
    public void render(Block block) {
      for (int i = 0; i < Block.FRAMES; i++) {
        out.left()[i] = (float) (gain.get() * next++);
      }
    }

    @Override
    public void keep(Memory memory) {
      next = memory.keep(next);
    }
  }

  private static final class Peak extends Node {
    private final HeardIn in = heard("in");
    private final NumberOut value = numberOut("value");

    @Override
    public void update() {
      value.set(in.peak(0.05));
    }
  }

  private static final class Echo extends Node {
    Echo() {
      numberOut("value").echoing(number("in", 0));
    }
  }

  /** Closes the gap to its input exponentially. */
  private static final class Lag extends Node implements Stateful {
    private final NumberIn in = number("in", 0);
    private final NumberIn time = number("time", 0.1).unit("s").atLeast(0);
    private final NumberOut value = numberOut("value");

    @Override
    public void start() {
      value.set(in.get());
    }

    @Override
    public void tick(double seconds) {
      value.set(Maths.mix(in.get(), value.get(), Math.exp(-seconds / time.get())));
    }
  }

  private enum RampEase {
    LINEAR,
    EASE_IN
  }

  private static final class RampKey extends Ports {
    final TimeIn time = time("time", "0s");
    final NumberIn value = number("value", 0);
  }

  /** Goes from its first key to its second, after a delay. */
  private static final class Ramp extends Node {
    private final ListIn<RampKey> keys = list("keys", RampKey::new).required();
    private final ChoiceIn<RampEase> ease = choice("ease", RampEase.LINEAR);
    private final TimeIn delay = time("delay", "0s");
    private final NumberOut value = numberOut("value");

    @Override
    public void update() {
      RampKey from = keys.get(0);
      RampKey to = keys.get(1);
      double elapsed = from.time.now() - from.time.amount() - delay.amount();
      double part = Maths.clamp(elapsed / (to.time.amount() - from.time.amount()), 0, 1);
      double eased = ease.get() == RampEase.EASE_IN ? part * part : part;
      value.set(Maths.mix(from.value.get(), to.value.get(), eased));
    }
  }

  private static final class AnyRow extends Ports {
    final AnyIn in = any("in");
  }

  /** Passes on the first of its inputs, whatever their kind. */
  private static final class FirstInput extends Node {
    private final ListIn<AnyRow> inputs = list("inputs", AnyRow::new);
    private final AnyOut value = anyOut("value");

    @Override
    public void update() {
      value.set(inputs.get(0).in);
    }
  }

  private static final class ColorSink extends Node {
    ColorSink() {
      color("in", 1, 1, 1, 1);
    }
  }

  private static final class Metronome extends Node {
    private final TimeIn every = time("every", "1b").positive();
    private final BeatClock clock = beatClock();
    private final NumberOut beats = numberOut("beats");
    private final NumberOut phase = numberOut("phase");
    private final TriggerOut trigger = triggerOut("trigger");

    @Override
    public void update() {
      double cycles = every.now() / every.amount();
      beats.set(clock.beats());
      phase.set(Maths.fract(cycles));
      trigger.setCount((long) Maths.wholeCycles(cycles) + 1);
    }
  }

  private static final class SteadyTempo extends Node implements TempoSource {
    private final NumberIn bpm = number("bpm", 120).atLeast(1).setting();
    private final NumberIn scale = number("scale", 1);
    private final BeatClock clock = beatClock();
    private final NumberOut bpmNow = numberOut("bpm");
    private final NumberOut music = numberOut("music");

    @Override
    public BeatGrid grid() {
      return new BeatGrid(4, new double[] {0}, new double[] {bpm.get()});
    }

    @Override
    public NumberIn scale() {
      return scale;
    }

    @Override
    public void update() {
      bpmNow.set(clock.bpm());
      music.set(clock.music());
    }
  }

  private static final class Include extends Node implements SubGraph {
    Include() {
      file("file").required();
    }
  }
}
