package beatgraph.gfx.internal.nodes.space;

import beatgraph.core.node.ListIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.VectorIn;

/** Objects that move as one. */
public final class Group extends ObjectNode {
  private final ListIn<Row> objects =
      list("objects", Row::new).help("What it holds, placed within it.");
  private final Placing placing = new Placing(inputs);
  private final VectorIn color =
      color("color", 1, 1, 1, 1).help("Multiplies their colours and their glow.");
  private final Motion motion = new Motion(inputs);

  @Override
  void build(Setup setup) {
    thing.children.addAll(thingsOf(objects));
    motion.build(thing);
  }

  @Override
  void refresh() {
    placing.apply(thing);
    motion.apply(thing);
    Vectors.readLinear(color, thing.tint);
  }
}
