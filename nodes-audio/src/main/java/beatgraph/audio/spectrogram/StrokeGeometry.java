package beatgraph.audio.spectrogram;

import static beatgraph.audio.internal.brush.StrokePath.octaves;

import beatgraph.audio.internal.brush.StrokePath;
import beatgraph.core.math.Maths;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Works out where a stroke's points and shape put it, for the synthesiser. */
final class StrokeGeometry {
  private static final int CURVE_SEGMENTS = 96;

  private StrokeGeometry() {}

  static StrokePath pathOf(Stroke stroke) {
    double[] times = stroke.points().stream().mapToDouble(Stroke.Point::time).toArray();
    double[] heights =
        stroke.points().stream().mapToDouble(point -> octaves(point.hertz())).toArray();
    if (stroke.shape() == Stroke.Shape.CURVE) {
      times = flattened(times);
      heights = flattened(heights);
    } else if (stroke.shape().isArea()) {
      double middle = (heights[0] + heights[1]) / 2;
      times = new double[] {stroke.start(), stroke.end()};
      heights = new double[] {middle, middle};
    }
    return new StrokePath(
        stroke.start(),
        stroke.end(),
        times,
        heights,
        widthOf(stroke),
        stroke.shape() == Stroke.Shape.ELLIPSE,
        strength(stroke.profile()),
        stroke.levels().stream().mapToDouble(Double::doubleValue).toArray(),
        stroke.harmonics(),
        stroke.tilt(),
        stroke.attack(),
        stroke.release(),
        stroke.erases(),
        stroke.seed());
  }

  /** Returns how many oscillators a stroke takes. */
  static int partialsOf(Stroke stroke) {
    return StrokePath.bandsOf(widthOf(stroke)) * stroke.harmonics();
  }

  private static double widthOf(Stroke stroke) {
    List<Stroke.Point> corners = stroke.points();
    return stroke.shape().isArea()
        ? Math.abs(octaves(corners.get(1).hertz() / corners.get(0).hertz()))
        : stroke.width() / 12;
  }

  private static DoubleUnaryOperator strength(Stroke.Profile profile) {
    return switch (profile) {
      case FLAT -> distance -> 1;
      case TRIANGLE -> distance -> 1 - distance;
      case BELL -> distance -> 0.5 + 0.5 * Maths.cosTurns(distance / 2);
    };
  }

  /** Samples a Bézier curve by de Casteljau's method. */
  private static double[] flattened(double[] controls) {
    double[] samples = new double[CURVE_SEGMENTS + 1];
    for (int i = 0; i < samples.length; i++) {
      double[] rest = controls.clone();
      for (int count = rest.length - 1; count > 0; count--) {
        for (int j = 0; j < count; j++) {
          rest[j] = Maths.mix(rest[j], rest[j + 1], (double) i / CURVE_SEGMENTS);
        }
      }
      samples[i] = rest[0];
    }
    return samples;
  }
}
