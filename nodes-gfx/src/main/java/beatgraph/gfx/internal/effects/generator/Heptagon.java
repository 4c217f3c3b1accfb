package beatgraph.gfx.internal.effects.generator;

import beatgraph.core.math.Maths;
import beatgraph.core.node.BeatClock;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.effect.Effect;
import org.joml.Matrix3x2d;

/** A neon heptagon around a twisting tunnel of its own echoes. */
public final class Heptagon extends Effect {
  private final BeatClock clock = beatClock();
  private final VectorIn position =
      vector("position", 0, 0).help("The centre, in frame heights from the middle, with y up.");
  private final NumberIn size =
      number("size", 0.33)
          .range(0.001, 100)
          .usually(0.05, 1)
          .help("From the centre to a corner, in frame heights.");
  private final NumberIn spin =
      number("spin", 0.025)
          .unit("turns/beat")
          .range(-100, 100)
          .usually(-0.25, 0.25)
          .help("How fast it turns, anticlockwise. To change speed smoothly, wire the angle.");
  private final NumberIn angle =
      number("angle", 0)
          .unit("rad")
          .usually(0, Maths.TAU)
          .help("A further turn. At 0, a corner points up.");
  private final NumberIn pulse =
      number("pulse", 0.1).range(0, 1).help("How much it swells with the beat and the intensity.");

  /** Declares the ports. */
  public Heptagon() {
    super("heptagon.glsl");
    intensity.help("How brightly it burns.");
    uniform(color("color", 1, 0.18, 0.55, 1).help("The colour of the outline."));
    uniform(color("accent", 0.1, 0.7, 1, 1).help("The colour of the tunnel and the sparks."));
    uniform(
        color("background", 0.008, 0.006, 0.03, 1)
            .help("The background colour, used when in is not wired. It may be transparent."));
    uniform(
        number("thickness", 5)
            .unit("px")
            .range(0, 100)
            .usually(1, 20)
            .help("The outline's width, at 720 lines."));
    uniform(
        number("glow", 1).range(0, 10).usually(0, 3).help("How much light spills from the lines."));
    uniform(
        number("echoes", 1)
            .range(0, 10)
            .usually(0, 2)
            .help("The brightness of the tunnel and the ripples."));
    uniform(
        number("twist", 0.11)
            .unit("rad")
            .range(-1, 1)
            .usually(-0.2, 0.2)
            .help("The turn from each echo to the next."));
    uniform(
        number("rays", 1)
            .range(0, 10)
            .usually(0, 2)
            .help("The brightness of the sparks and the corners' flares."));
    uniform("phase", () -> Maths.fract(clock.demoBeats()));
    uniform("cycle", () -> Maths.fract(clock.beats() / 16));
    uniform("kick", this::kick);
    uniform("alone", () -> hasInput() ? 0 : 1);
    placement("toFigure", this::place);
  }

  /** Rises sharply on each beat, and is back at 0 by the next. */
  private double kick() {
    double phase = Maths.fract(clock.demoBeats());
    double left = 1 - phase;
    return Math.min(1, phase * 25) * left * left * left;
  }

  private void place(Matrix3x2d matrix) {
    double swell = Math.min(intensity.get(), 2) * (0.5 + 0.5 * kick());
    matrix
        .translate(position.get(0), position.get(1))
        .rotate(Maths.TAU * Maths.fract(spin.get() * clock.beats()) + angle.get())
        .scale(size.get() * (1 + pulse.get() * swell));
  }

  @Override
  protected boolean isScene() {
    return true;
  }
}
