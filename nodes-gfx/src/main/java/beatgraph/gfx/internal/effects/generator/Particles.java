package beatgraph.gfx.internal.effects.generator;

import beatgraph.core.math.Maths;
import beatgraph.core.node.BeatClock;
import beatgraph.core.node.Clock;
import beatgraph.core.node.NumberIn;
import beatgraph.gfx.internal.pipeline.pass.QuadEffect;
import beatgraph.gfx.internal.pipeline.pass.StandaloneShader;

/** A galaxy of particles. Each one's position is a function of time, computed on the GPU. */
public final class Particles extends QuadEffect {
  /**
   * Every motion repeats after this many seconds, so that a float holds the time precisely enough.
   */
  private static final double CYCLE = 600;

  /** Declares the ports. */
  public Particles() {
    super("light.glsl", false);
    Clock clock = clock();
    BeatClock beats = beatClock();
    intensity.help("How brightly they burn.");
    NumberIn count =
        uniform(
            number("count", 10_000)
                .whole()
                .range(0, 1_000_000)
                .usually(0, 50_000)
                .help("How many there are."));
    uniform(color("color", 1, 0.5, 0.16, 1).help("Their colour near the centre."));
    uniform(color("accent", 0.18, 0.45, 1, 1).help("Their colour at the rim."));
    uniform(
        color("background", 0.008, 0.006, 0.03, 1)
            .help("The background colour, used when in is not wired. It may be transparent."));
    uniform(
        number("size", 1.6)
            .unit("px")
            .range(0, 50)
            .usually(0.5, 6)
            .help("A spark's radius, at 720 lines."));
    uniform(
        number("radius", 1)
            .range(0, 10)
            .usually(0.2, 2)
            .help("The galaxy's radius, in frame heights."));
    uniform(number("arms", 3).whole().range(1, 64).usually(1, 8).help("The spiral's arms."));
    uniform(number("twist", 4).unit("rad").usually(-8, 8).help("How far an arm winds."));
    uniform(number("tilt", 1.05).unit("rad").usually(0, 1.6).help("0 looks at it from above."));
    uniform(
        number("turbulence", 1)
            .range(0, 20)
            .usually(0, 4)
            .help("How far they stray from their arms."));
    uniform(
        number("pulse", 1)
            .range(0, 10)
            .usually(0, 3)
            .help("The brightness of the wave that runs outward on each beat."));
    NumberIn speed = number("speed", 1).range(-100, 100).usually(0, 4).help("How fast they move.");
    uniform("cycle", () -> Maths.fract(clock.seconds() * speed.get() / CYCLE));
    uniform("phase", () -> Maths.fract(beats.demoBeats()));
    quads(
        Particles.class,
        "particles.glsl",
        StandaloneShader.QuadBlending.ADD,
        () -> (int) count.get());
  }
}
