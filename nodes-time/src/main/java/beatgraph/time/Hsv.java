package beatgraph.time;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.VectorOut;

/** Makes a colour of hue, saturation and value. */
final class Hsv extends Node {
  private final NumberIn hue =
      number("hue", 0).usually(0, 1).help("In turns: 0 is red, 1/3 green, 2/3 blue.");
  private final NumberIn saturation =
      number("saturation", 1).range(0, 1).help("From grey to the pure hue.");
  private final NumberIn brightness =
      number("value", 1).atLeast(0).usually(0, 1).help("The brightest component.");
  private final NumberIn alpha = number("alpha", 1).range(0, 1).help("The opacity.");
  private final VectorOut color = colorOut("color").help("The colour.");

  @Override
  public void update() {
    for (int i = 0; i < 3; i++) {
      double turnsAway = 0.5 - Math.abs(Maths.fract(hue.get() - i / 3.0) - 0.5);
      double lack = Maths.clamp(6 * turnsAway - 1, 0, 1);
      color.set(i, brightness.get() * (1 - saturation.get() * lack));
    }
    color.set(3, alpha.get());
  }
}
