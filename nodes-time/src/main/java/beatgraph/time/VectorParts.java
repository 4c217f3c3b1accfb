package beatgraph.time;

import beatgraph.core.node.Node;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.VectorIn;
import java.util.List;

/** Takes a vector or a colour apart. */
final class VectorParts extends Node {
  private final VectorIn in = vector("in", 0, 0, 0, 1).help("A vector or a colour.");
  private final List<NumberOut> parts =
      List.of(
          numberOut("x").help("The first component."),
          numberOut("y").help("The second component."),
          numberOut("z").help("The third component; 0 if there is none."),
          numberOut("w").help("The fourth component; 1 if there is none."),
          numberOut("r").help("Red: the same as x."),
          numberOut("g").help("Green: the same as y."),
          numberOut("b").help("Blue: the same as z."),
          numberOut("a").help("Alpha: the same as w."));

  @Override
  public void update() {
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).set(in.get(i % 4));
    }
  }
}
