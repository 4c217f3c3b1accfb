package beatgraph.gfx.internal.effects.post;

import beatgraph.core.math.Maths;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.NumberIn;
import beatgraph.gfx.effect.Effect;

/** Colour correction, followed by a preset. */
public final class Grade extends Effect {
  /** What black and white map to, the saturation, and the strength of an S-curve. */
  private enum GradePreset {
    NONE(0, 0, 0, 1, 1, 1, 1, 0),
    CINEMA(0, 0.05, 0.08, 1.06, 0.97, 0.84, 1.1, 0.5),
    WARM(0.05, 0.02, 0, 1.08, 0.96, 0.76, 1.05, 0.2),
    COLD(0, 0.02, 0.07, 0.8, 0.96, 1.1, 0.85, 0.2),
    FADED(0.14, 0.12, 0.15, 0.92, 0.9, 0.82, 0.65, 0),
    NOIR(0, 0, 0, 1, 1, 1, 0, 1);

    @SuppressWarnings("ImmutableEnumChecker") // Nothing writes to it.
    private final double[] numbers;

    GradePreset(double... numbers) {
      this.numbers = numbers;
    }
  }

  /**
   * Declares the ports. Values that are the same at every pixel are computed here, once a frame.
   */
  public Grade() {
    super("grade.glsl");
    intensity.help("How much of the grade is mixed in.");
    ChoiceIn<GradePreset> look =
        choice("look", GradePreset.CINEMA)
            .help("A finish, applied last. cinema has teal shadows and warm lights.");
    NumberIn exposure =
        number("exposure", 0)
            .unit("stops")
            .range(-20, 20)
            .usually(-3, 3)
            .help("Each stop doubles the light.");
    uniform(
        number("contrast", 1)
            .range(0, 100)
            .usually(0, 2)
            .help("Scales the distance from middle grey."));
    NumberIn saturation = number("saturation", 1).range(0, 100).usually(0, 2).help("0 is grey.");
    NumberIn hue =
        number("hue", 0)
            .unit("turns")
            .usually(-0.5, 0.5)
            .help("Turns the colours; a third takes red to green.");
    uniform(color("tint", 1, 1, 1, 1).help("Multiplies the colours."));
    uniform("gain", () -> Maths.exp2(exposure.get()), exposure::isConstant);
    uniform("curveGain", () -> Maths.exp2(exposure.get() / 2.4), exposure::isConstant);
    uniform("turn", 3, i -> (1 + 2 * Maths.cosTurns(hue.get() - i / 3.0)) / 3, hue::isConstant);
    uniform("black", 3, i -> look.get().numbers[i], look::isConstant);
    uniform("white", 3, i -> look.get().numbers[3 + i], look::isConstant);
    uniform(
        "colorfulness",
        () -> saturation.get() * look.get().numbers[6],
        () -> saturation.isConstant() && look.isConstant());
    uniform("sCurve", () -> look.get().numbers[7], look::isConstant);
  }
}
