package beatgraph.gfx;

import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Axis;
import beatgraph.core.node.Block;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Sound;

/** A sine, with as much of its third harmonic as is asked for. */
public final class TestTone extends Node implements Sound {
  private final NumberIn hertz = number("hertz", 440);
  private final NumberIn gain = number("gain", 1);
  private final NumberIn third = number("third", 0);
  private final AudioOut out = audioOut("out");

  @Override
  public void render(Block block) {
    for (int i = 0; i < Block.FRAMES; i++) {
      double angle = 2 * Math.PI * hertz.get() * block.position(Axis.SECONDS, i);
      out.left()[i] = (float) (gain.get() * (Math.sin(angle) + third.get() * Math.sin(3 * angle)));
      out.right()[i] = out.left()[i];
    }
  }
}
