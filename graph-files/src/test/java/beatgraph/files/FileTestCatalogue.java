package beatgraph.files;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Catalogue;
import beatgraph.core.node.Node;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Stateful;
import beatgraph.core.node.SubGraph;
import java.util.List;

/** The few nodes that this module's tests write in their files. */
public final class FileTestCatalogue implements Catalogue {
  @Override
  public String title() {
    return "Test";
  }

  @Override
  public List<NodeType> types() {
    return List.of(
        NodeType.of("value", Echo::new, "Passes a number on."),
        NodeType.of("smooth", Lag::new, "Follows a number."),
        NodeType.of("graph", Include::new, "Includes a graph."));
  }

  private static final class Echo extends Node {
    Echo() {
      numberOut("value").echoing(number("in", 0));
    }
  }

  private static final class Lag extends Node implements Stateful {
    private final NumberIn in = number("in", 0).help("The goal.");
    private final NumberIn time = number("time", 0.1).unit("s").atLeast(0).help("The lag.");
    private final NumberOut value = numberOut("value").help("The result.");

    @Override
    public void start() {
      value.set(in.get());
    }

    @Override
    public void tick(double seconds) {
      value.set(Maths.mix(in.get(), value.get(), Math.exp(-seconds / time.get())));
    }
  }

  private static final class Include extends Node implements SubGraph {
    Include() {
      file("file").required();
    }
  }
}
