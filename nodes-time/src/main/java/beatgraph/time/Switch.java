package beatgraph.time;

import beatgraph.core.math.Maths;
import beatgraph.core.node.AnyIn;
import beatgraph.core.node.AnyOut;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Ports;
import beatgraph.core.node.Selective;
import beatgraph.core.node.Setup;

/** Passes on one of its inputs, and leaves what feeds the others unevaluated. */
final class Switch extends Node implements Selective {
  private final NumberIn index =
      number("index", 0)
          .usually(0, 8)
          .help("Which input, counted from 0. It is rounded down, and wraps around.");
  private final ListIn<SwitchRow> inputs =
      list("inputs", SwitchRow::new)
          .onDemand()
          .required()
          .help("Numbers, vectors, colours, texts or images, all of one kind.");
  private final AnyOut value = anyOut("value").help("The selected input.");

  private int selected;

  private static final class SwitchRow extends Ports {
    final AnyIn in = any("in").required().help("One input.");
  }

  @Override
  public void prepare(Setup setup) {
    if (inputs.size() == 0) {
      setup.error(inputs, "a switch needs at least one input");
    }
  }

  @Override
  public void select() {
    int next = Math.floorMod((long) Maths.wholeCycles(index.get()), inputs.size());
    inputs.demand(next, true);
    if (next != selected) {
      inputs.demand(selected, false);
      selected = next;
    }
  }

  @Override
  public void update() {
    if (inputs.size() > 0) {
      value.set(inputs.get(selected).in);
    }
  }
}
