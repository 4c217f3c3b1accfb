package beatgraph.gfx.internal.effects.texture;

/** Clouds of domain-warped noise. */
public final class NoiseTexture extends TextureEffect {

  /** Declares the ports. */
  public NoiseTexture() {
    super("noiseTexture.glsl");
    uniform(color("from", 0.02, 0.02, 0.12, 1).help("The colour of the lows."));
    uniform(color("to", 0.5, 0.9, 1, 1).help("The colour of the highs."));
    uniform(
        number("scale", 3)
            .range(0.001, 10_000)
            .usually(1, 30)
            .help("The coarsest bumps in a frame height."));
    uniform(number("octaves", 5).whole().range(1, 12).help("The layers of ever finer detail."));
    uniform(number("warp", 1).range(0, 100).usually(0, 4).help("How much it is stirred."));
    uniform(vector("offset", 0, 0).help("Moves it, in frame heights."));
    uniform(number("seed", 0).whole().usually(0, 100).help("Picks another pattern."));
  }
}
