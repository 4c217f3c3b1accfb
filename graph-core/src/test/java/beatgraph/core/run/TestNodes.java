package beatgraph.core.run;

import beatgraph.core.graph.Graph;
import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Block;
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
import java.util.HashMap;
import java.util.Map;

/** Small nodes for testing the runtime, which knows none of its own. */
final class TestNodes {
  /** How often each node has been updated, by id. */
  final Map<String, Integer> runs = new HashMap<>();

  final NodeTypes types =
      NodeTypes.installed()
          .with(NodeType.of("add", Add::new, ""))
          .with(NodeType.of("pick", Pick::new, ""))
          .with(NodeType.of("integral", Integral::new, ""))
          .with(NodeType.of("count", Count::new, ""))
          .with(NodeType.of("peak", Peak::new, ""));

  Program compile(Graph graph) {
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
}
