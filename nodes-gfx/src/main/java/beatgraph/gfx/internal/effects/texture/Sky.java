package beatgraph.gfx.internal.effects.texture;

/** A sky with a sun, clouds and, at night, stars. */
public final class Sky extends TextureEffect {

  /** Declares the ports. */
  public Sky() {
    super("sky.glsl");
    uniform(
        vector("sun", 0.3, 0.12)
            .help(
                "The sun, in frame heights right of the centre and above the horizon. Below 0, night falls."));
    uniform(number("horizon", 0.1).usually(0, 1).help("The horizon's height in the frame."));
    uniform(number("clouds", 0.5).range(0, 1).help("How much of the sky they cover."));
    uniform(vector("offset", 0, 0).help("Moves the clouds."));
  }
}
