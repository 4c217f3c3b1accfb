package beatgraph.gfx.post;

import beatgraph.gfx.effect.Effect;

/** Colour correction, and then a look. */
public final class Grade extends Effect {
  private enum Look {
    NONE,
    CINEMA,
    WARM,
    COLD,
    FADED,
    NOIR
  }

  /** Declares the ports. */
  public Grade() {
    super("grade.glsl");
    intensity.help("How much of the grade is mixed in.");
    uniform(
        choice("look", Look.CINEMA)
            .help("A finish, applied last. cinema has teal shadows and warm lights."));
    uniform(
        number("exposure", 0)
            .unit("stops")
            .range(-20, 20)
            .usually(-3, 3)
            .help("Each stop doubles the light."));
    uniform(
        number("contrast", 1)
            .range(0, 100)
            .usually(0, 2)
            .help("Scales the distance from middle grey."));
    uniform(number("saturation", 1).range(0, 100).usually(0, 2).help("0 is grey."));
    uniform(
        number("hue", 0)
            .unit("turns")
            .usually(-0.5, 0.5)
            .help("Turns the colours; a third takes red to green."));
    uniform(color("tint", 1, 1, 1, 1).help("Multiplies the colours."));
  }
}
