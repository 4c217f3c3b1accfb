package beatgraph.gfx.internal.effects.generator;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Axis;
import beatgraph.core.node.BeatClock;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.TimeIn;
import beatgraph.gfx.internal.pipeline.pass.QuadEffect;
import beatgraph.gfx.internal.pipeline.pass.StandaloneShader;

/** Bursts of sparks, which fly against drag and fall. */
public final class Spray extends QuadEffect {
  /** A burst has burnt out when this many more have begun. */
  private static final int ALIVE = 4;

  private static final int DIFFERENT_BURSTS = 4096;

  private final BeatClock beats = beatClock();
  private final TimeIn every =
      time("every", "1b")
          .positive()
          .help("The time between bursts. Beats keep to the music, even in a clip.");

  /** Declares the ports. */
  public Spray() {
    super("light.glsl", false);
    intensity.help("How brightly they burn.");
    NumberIn count =
        number("count", 500)
            .whole()
            .range(0, 100_000)
            .usually(0, 3000)
            .help("The sparks in a burst.");
    uniform(color("color", 1, 0.55, 0.15, 1).help("The colour of the first burst."));
    uniform(
        number("variety", 0.8).range(0, 1).help("How far the hue changes from burst to burst."));
    uniform(
        color("background", 0.008, 0.006, 0.03, 1)
            .help("The background colour, used when in is not wired. It may be transparent."));
    uniform(
        vector("position", 0, 0.08)
            .help("The middle of the bursts, in frame heights from the centre."));
    uniform(
        number("scatter", 0.45)
            .range(0, 10)
            .usually(0, 1)
            .help("How far from there a burst may be."));
    uniform(
        number("radius", 0.42)
            .range(0, 10)
            .usually(0, 1)
            .help("How far the sparks fly, in frame heights."));
    uniform(number("gravity", 1).range(-100, 100).usually(-3, 3).help("How fast they fall."));
    uniform(
        number("size", 1.6)
            .unit("px")
            .range(0, 50)
            .usually(0.5, 6)
            .help("A spark's radius, at 720 lines."));
    uniform("phase", () -> Math.max(0, cycles() - latest()));
    uniform("latest", () -> latest() % DIFFERENT_BURSTS);
    uniform(
        "begun",
        () ->
            Math.min(
                ALIVE, latest() + Maths.wholeCycles(every.now() / every.amount() - cycles()) + 1));
    quads(
        Spray.class,
        "spray.glsl",
        StandaloneShader.QuadBlending.ADD,
        () -> ALIVE * (int) count.get());
  }

  private double cycles() {
    return (every.axis() == Axis.BEATS ? beats.demoBeats() : every.now()) / every.amount();
  }

  private double latest() {
    return Maths.wholeCycles(cycles());
  }
}
