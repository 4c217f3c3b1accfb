package beatgraph.gfx.internal.effects.visualizer;

import static java.util.Objects.requireNonNull;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Clock;
import beatgraph.core.node.HeardIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.audio.RecentSamples;
import beatgraph.gfx.internal.pipeline.pass.SegmentEffect;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** An oscilloscope. */
public final class Oscilloscope extends SegmentEffect {
  private static final int POINTS = 480;
  private static final double GLOW_PIXELS = 14;

  private final Clock clock = clock();
  private final NumberIn window =
      number("window", 0.02).unit("s").range(0.0005, 0.1).help("The time across the frame.");
  private final NumberIn gain =
      number("gain", 1)
          .range(0, 1000)
          .usually(0, 4)
          .help("At 1, full scale nearly fills the height.");
  private final NumberIn thickness =
      uniform(
          number("thickness", 3)
              .unit("px")
              .range(0, 100)
              .usually(1, 10)
              .help("The trace's width, at 720 lines."));
  private @Nullable RecentSamples recent;
  private @Nullable ScopeTrigger trigger;
  private int sampleRate;
  private double aspect = 1;
  private double builtAspect;

  /** Declares the ports. */
  public Oscilloscope() {
    super("scope.glsl", true);
    intensity.help("How brightly it burns.");
    uniform(color("color", 0.2, 1, 0.5, 1).help("The colour of the trace."));
    uniform(number("grid", 1).range(0, 10).usually(0, 2).help("The brightness of the graticule."));
    uniform(
        color("background", 0.008, 0.006, 0.03, 1)
            .help("What lies behind it while over is unwired. It may be transparent."));
  }

  @Override
  public void prepare(Setup setup) {
    sampleRate = setup.sampleRate();
    recent = new RecentSamples(sound(), clock::seconds, (int) (HeardIn.REACH * sampleRate));
    trigger = new ScopeTrigger(sampleRate);
    super.prepare(setup);
  }

  @Override
  protected boolean buildSegments() {
    RecentSamples heard = requireNonNull(recent);
    if (!heard.update() && aspect == builtAspect) {
      return false;
    }
    builtAspect = aspect;
    double span = window.get() * sampleRate;
    double first = requireNonNull(trigger).find(heard.mono, span / 2) - span / 2;
    clear();
    for (int i = 0; i < POINTS; i++) {
      segment(
          x(i),
          y(heard.mono, first + span * i / POINTS),
          x(i + 1),
          y(heard.mono, first + span * (i + 1) / POINTS),
          Double.NEGATIVE_INFINITY);
    }
    return true;
  }

  private double x(int point) {
    return aspect * ((double) point / POINTS - 0.5);
  }

  private double y(float[] samples, double place) {
    int at = (int) Maths.clamp(place, 0, samples.length - 2);
    return Maths.clamp(
        0.45 * gain.get() * Maths.mix(samples[at], samples[at + 1], place - at), -1, 1);
  }

  @Override
  protected double reach(int height) {
    return (thickness.get() / 2 + GLOW_PIXELS) * height / 720;
  }

  @Override
  protected void place(Matrix3x2d toFrame, double frameAspect) {
    aspect = frameAspect;
  }
}
