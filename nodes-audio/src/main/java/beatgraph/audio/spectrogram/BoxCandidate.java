package beatgraph.audio.spectrogram;

import beatgraph.audio.internal.signal.Decibels;
import beatgraph.core.math.Maths;
import java.util.Arrays;
import java.util.List;

/**
 * A candidate rectangle of noise across some bands, with the spectral tilt of the missing power.
 */
final class BoxCandidate extends StrokeCandidate {
  private static final double STEEPEST = 18;

  private final int bottom;
  private final int top;
  private final double[] shares = new double[PowerGrid.BANDS];

  BoxCandidate(Residual residual, int origin, int bottom, int top) {
    super(residual, origin);
    this.bottom = bottom;
    this.top = top;
    for (int frame = first; frame <= last; frame++) {
      for (int band = bottom; band < top; band++) {
        power[frame] += residual.missing(frame, band);
      }
    }
  }

  private static double hertzAt(int edge) {
    return (PowerGrid.edge(edge) - 0.5) * PowerGrid.BIN_HERTZ;
  }

  private static double octavesAt(int edge) {
    return StrictMath.log(hertzAt(edge)) / StrictMath.log(2);
  }

  @Override
  Stroke shape(int from, int to, double start, double end, List<Double> levels) {
    double middle = (octavesAt(bottom) + octavesAt(top)) / 2;
    double below = Double.MIN_NORMAL;
    double above = Double.MIN_NORMAL;
    for (int band = bottom; band < top; band++) {
      double fraction =
          Maths.clamp((middle - octavesAt(band)) / (octavesAt(band + 1) - octavesAt(band)), 0, 1);
      for (int frame = from; frame <= to; frame++) {
        below += fraction * residual.missing(frame, band);
        above += (1 - fraction) * residual.missing(frame, band);
      }
    }
    double tilt =
        rounded(
            Maths.clamp(
                Decibels.of(Math.sqrt(above / below)) / (middle - octavesAt(bottom)),
                -STEEPEST,
                STEEPEST),
            1);
    for (int band = bottom; band < top; band++) {
      double width = octavesAt(band + 1) - octavesAt(band);
      shares[band] =
          width * Decibels.toAmplitude(2 * tilt * (octavesAt(band) + width / 2 - middle));
    }
    double sum = Arrays.stream(shares).sum();
    Arrays.setAll(shares, band -> shares[band] / sum);
    List<Stroke.Point> corners =
        List.of(
            new Stroke.Point(start, Math.rint(hertzAt(bottom))),
            new Stroke.Point(end, Math.rint(hertzAt(top))));
    return stroke(Stroke.Shape.RECTANGLE, corners, levels, tilt);
  }

  @Override
  double gain(int frame, double added) {
    double gain = 0;
    for (int band = bottom; band < top; band++) {
      gain += residual.gain(frame, band, added * shares[band]);
    }
    return gain;
  }
}
