package beatgraph.gfx.internal.effects.post;

import beatgraph.core.node.ImageIn;
import beatgraph.core.node.ImageOut;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.Ports;

/** Effects in series. The compiler wires each one's input to the output of the one before. */
public final class Chain extends Node {
  private static final class ChainRow extends Ports {
    final ImageIn effect = image("effect").required().help("An inline effect.");
  }

  private final ImageIn in = image("in").piped().help("The picture that the first effect gets.");
  private final ListIn<ChainRow> effects =
      list("effects", ChainRow::new)
          .pipedFrom(in)
          .help("Inline effects, each fed by the one before.");
  private final ImageOut out = imageOut("out").help("The last effect's picture.");

  @Override
  public void update() {
    out.set(effects.size() == 0 ? in.get() : effects.get(effects.size() - 1).effect.get());
  }
}
