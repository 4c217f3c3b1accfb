package beatgraph.time;

import beatgraph.core.math.Maths;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.VectorIn;

/** Maps one range to another. */
final class Remap extends Node {
  private final NumberIn in = number("in", 0).help("The value to map.");
  private final VectorIn from = vector("from", 0, 1).help("The range of the input.");
  private final VectorIn to = vector("to", 0, 1).help("The range of the result.");
  private final FlagIn clamp =
      flag("clamp", true).help("Holds the ends. Otherwise it goes straight on beyond them.");
  private final ChoiceIn<Ease> ease =
      choice("ease", Ease.LINEAR).help("The shape between the ends.");
  private final NumberOut value = numberOut("value").help("The mapped value.");

  @Override
  public void update() {
    double past = in.get() - from.get(0);
    double span = from.get(1) - from.get(0);
    double part = span != 0 ? past / span : past >= 0 ? 1 : 0;
    boolean isShaped = clamp.get() || (part > 0 && part < 1);
    value.set(Maths.mix(to.get(0), to.get(1), isShaped ? ease.get().at(part) : part));
  }
}
