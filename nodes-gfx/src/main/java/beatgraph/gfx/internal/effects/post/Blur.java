package beatgraph.gfx.internal.effects.post;

import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Picture;
import beatgraph.gfx.internal.pipeline.pass.FusableSnippet;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.PictureNode;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A separable Gaussian blur.
 *
 * <p>A wide Gaussian leaves no fine detail, so it is computed on a grid about one sigma apart, and
 * interpolated with a cubic B-spline. The spline's own variance is subtracted from the Gaussian's.
 * The cost per pixel is then the same at any sigma.
 */
public final class Blur extends PictureNode {
  private static final double LINES = 720;

  /** Below this sigma, in pixels, a neighbour's weight is too small for a half float to show. */
  private static final double LEAST_SIGMA = 0.2;

  private static final double GREATEST_SIGMA = 4096;

  /** The grid points beyond each edge that the spline reads. */
  private static final int MARGIN = 2;

  /** The shortest side on which a grid with its margins still fits into the frame. */
  private static final int LEAST_SIDE = 4 * MARGIN;

  private final NumberIn strength =
      number("strength", 2)
          .unit("px")
          .atLeast(0)
          .usually(0, 20)
          .help("Sigma is strength * (0.5 + 2 * intensity) pixels, at 720 lines.");
  private final Pass gatherAcross = pass(in::get, 0, false);
  private final Pass gatherUp = pass(() -> gatherAcross, 1, false);
  private final Pass spreadAcross = pass(() -> gatherUp, 0, true);
  private final Pass spreadUp = pass(() -> spreadAcross, 1, true);

  /** Declares the ports. */
  public Blur() {
    intensity.help("Widens the blur: fivefold from 0 to 1.");
  }

  @Override
  protected List<Pass> passes() {
    return List.of(gatherUp, spreadUp);
  }

  @Override
  protected @Nullable Picture drawnBy(int width, int height) {
    if (sigma(height) < LEAST_SIGMA || in.get() == null) {
      return in.get();
    }
    return spacing(width, height) == 1 ? gatherUp : spreadUp;
  }

  private double sigma(int height) {
    double sigma = strength.get() * (0.5 + 2 * Math.min(intensity.get(), Float.MAX_VALUE));
    return Math.min(sigma * height / LINES, GREATEST_SIGMA);
  }

  private int spacing(int width, int height) {
    return Math.min(width, height) < LEAST_SIDE ? 1 : Math.max(1, (int) sigma(height));
  }

  private int gridPoints(int pixels, int spacing) {
    return spacing == 1 ? pixels : (pixels + spacing - 1) / spacing + 2 * MARGIN;
  }

  private Pass pass(Supplier<@Nullable Picture> source, int axis, boolean isSpread) {
    Uniform.UniformReader grid =
        (into, at, width, height) -> {
          int spacing = spacing(width, height);
          int margin = spacing == 1 ? 0 : MARGIN;
          double variance =
              sigma(height) * sigma(height) - (spacing == 1 ? 0 : spacing * spacing / 3.0);
          into[at] = isSpread ? 1.0 / spacing : spacing;
          into[at + 1] = isSpread ? margin : -margin * spacing;
          into[at + 2] = isSpread ? 0 : Math.sqrt(variance);
          into[at + 3] = axis;
        };
    BooleanSupplier isFixed = () -> strength.isConstant() && intensity.isConstant();
    Pass.PassSize passSize =
        (side, width, height) -> {
          int pixels = side == 0 ? width : height;
          boolean isOnGrid = isSpread ? side > axis : side <= axis;
          return isOnGrid ? gridPoints(pixels, spacing(width, height)) : pixels;
        };
    return new Pass(
        FusableSnippet.load(Blur.class, isSpread ? "blur-spline.glsl" : "blur.glsl"),
        Pass.NOTHING,
        List.of(new Uniform("grid", Uniform.UniformType.VEC4, grid, isFixed)),
        List.of(TextureInput.of("source", source)),
        passSize);
  }

  @Override
  protected boolean mayReroute() {
    return !strength.isConstant() || !intensity.isConstant();
  }
}
