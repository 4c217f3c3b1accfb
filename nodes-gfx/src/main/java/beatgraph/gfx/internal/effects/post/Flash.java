package beatgraph.gfx.internal.effects.post;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Stateful;
import beatgraph.gfx.effect.Effect;

/** Mixes the picture toward a colour by a level that jumps and then dies away. */
public final class Flash extends Effect implements Stateful {
  private static final double PEAK = 0.8;
  private static final double READY = 0.2;
  private static final double INVISIBLE = 1e-5;

  private final NumberIn threshold =
      number("threshold", 0.7).usually(0, 1).help("The intensity above which it flashes.");
  private final NumberIn decay =
      number("decay", 0.98)
          .range(0, 1)
          .usually(0.7, 1)
          .help("What is left of the level after 1/60 s.");
  private double level;

  /** Declares the ports. */
  public Flash() {
    super("flash.glsl");
    intensity.help(
        "Triggers the flash: while this is above the threshold, the flash level jumps to 0.8 whenever it is below 0.2.");
    uniform(color("color", 1, 1, 1, 1).help("The colour of the flash."));
    uniform("level", () -> level);
  }

  @Override
  public void start() {
    level = 0;
    tick(0);
  }

  @Override
  public void tick(double seconds) {
    level = level < INVISIBLE ? 0 : level * Maths.pow(decay.get(), 60 * seconds);
    if (intensity.get() > threshold.get() && level < READY) {
      level = PEAK;
    }
    update();
  }

  @Override
  public void keep(Memory memory) {
    level = memory.keep(level);
  }
}
