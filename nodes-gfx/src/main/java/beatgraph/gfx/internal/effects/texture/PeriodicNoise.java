package beatgraph.gfx.internal.effects.texture;

/** Noise whose opposite edges meet, so that it tiles. */
public final class PeriodicNoise extends TextureEffect {

  /** Declares the ports. */
  public PeriodicNoise() {
    super("periodicNoise.glsl");
    uniform(color("from", 0, 0, 0, 1).help("The colour of the lows."));
    uniform(color("to", 1, 1, 1, 1).help("The colour of the highs."));
    uniform(
        vector("cells", 7, 4).help("The coarsest bumps across and up, rounded to whole numbers."));
    uniform(number("octaves", 5).whole().range(1, 12).help("The layers of ever finer detail."));
    uniform(vector("offset", 0, 0).help("Moves it; 1 is a whole frame, and so changes nothing."));
  }
}
