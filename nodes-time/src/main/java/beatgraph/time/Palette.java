package beatgraph.time;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.VectorIn;
import beatgraph.core.node.VectorOut;

/** A colour whose channels are each a cosine of one number. */
final class Palette extends Node {
  private final NumberIn in = number("in", 0).usually(0, 1).help("The place in the palette.");
  private final VectorIn offset =
      vector("offset", 0.5, 0.5, 0.5).help("The middle of each channel.");
  private final VectorIn amplitude =
      vector("amplitude", 0.5, 0.5, 0.5).help("How far each channel swings.");
  private final VectorIn frequency =
      vector("frequency", 1, 1, 1).help("Each channel's cycles from 0 to 1.");
  private final VectorIn phase =
      vector("phase", 0, 0.33, 0.67).help("Where in its cycle each channel starts.");
  private final VectorOut color = colorOut("color").help("The colour, opaque.");

  @Override
  public void update() {
    for (int i = 0; i < 3; i++) {
      double wave = Maths.cosTurns(frequency.get(i) * in.get() + phase.get(i));
      color.set(i, offset.get(i) + amplitude.get(i) * wave);
    }
    color.set(3, 1);
  }
}
