package beatgraph.audio.spectrogram;

import static java.util.Objects.requireNonNull;

import beatgraph.audio.internal.signal.PowerSpectrum;
import beatgraph.core.math.Maths;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** A candidate tone: a thin line along a ridge of the spectrogram. */
final class ToneCandidate extends StrokeCandidate {
  private static final int MOST_POINTS = 8;
  private static final int TOP_BIN = PowerGrid.WINDOW / 2 - 3;

  /** A line that is within this fraction of the ridge's frequency needs no more points. */
  private static final double NEAR_ENOUGH = 0.006;

  /** The bins to either side that a sine spreads over. */
  private static final int LOBE = 2;

  /** The ridge's place in bins, by frame. */
  private final double[] ridge;

  ToneCandidate(Residual residual, int origin, int band) {
    super(residual, origin);
    ridge = new double[power.length];
    int seed = strongest(origin, PowerGrid.edge(band), PowerGrid.edge(band + 1) - 1);
    for (int direction = -1; direction <= 1; direction += 2) {
      int bin = seed;
      for (int frame = origin; frame >= first && frame <= last; frame += direction) {
        bin = strongest(frame, bin - 1 - bin / 50, bin + 1 + bin / 50);
        float[] bins = residual.bins[frame];
        ridge[frame] =
            Math.max(
                0.5, bin + PowerSpectrum.offsetOfPeak(bins[bin - 1], bins[bin], bins[bin + 1]));
        power[frame] = 0;
        for (int near = Math.max(0, bin - LOBE); near <= bin + LOBE; near++) {
          power[frame] += residual.missingInBin(frame, near);
        }
      }
    }
  }

  private int strongest(int frame, int from, int to) {
    int best = Math.max(1, from);
    for (int bin = best + 1; bin <= Math.min(TOP_BIN, to); bin++) {
      best = residual.missingInBin(frame, bin) > residual.missingInBin(frame, best) ? bin : best;
    }
    return best;
  }

  /**
   * Adds points where the line strays most from the ridge, weighted by loudness, until it is close.
   */
  @Override
  Stroke shape(int from, int to, double start, double end, List<Double> levels) {
    TreeSet<Integer> breakpoints = new TreeSet<>(List.of(from, to));
    while (breakpoints.size() < MOST_POINTS) {
      int worst = from;
      double most = NEAR_ENOUGH;
      for (int frame = from + 1; frame < to; frame++) {
        int before = requireNonNull(breakpoints.lower(frame));
        int after = requireNonNull(breakpoints.ceiling(frame));
        double line =
            Maths.mix(ridge[before], ridge[after], (double) (frame - before) / (after - before));
        double stray =
            Math.abs(line / ridge[frame] - 1) * Math.sqrt(Math.sqrt(power[frame] / power[origin]));
        worst = stray > most ? frame : worst;
        most = Math.max(most, stray);
      }
      if (!breakpoints.add(worst)) {
        break;
      }
    }
    List<Stroke.Point> points = new ArrayList<>(List.of(point(start, Math.min(from + BLUR, to))));
    breakpoints.stream()
        .filter(frame -> frame != from && frame != to)
        .forEach(frame -> points.add(point(rounded(PowerGrid.seconds(frame), 1000), frame)));
    points.add(point(end, Math.max(to - BLUR, from)));
    return stroke(Stroke.Shape.LINE, points, levels, 0);
  }

  private Stroke.Point point(double time, int frame) {
    double hertz = ridge[frame] * PowerGrid.BIN_HERTZ;
    return new Stroke.Point(time, rounded(hertz, hertz < 500 ? 10 : 1));
  }

  @Override
  double gain(int frame, double added) {
    int middle = (int) Math.rint(ridge[frame]);
    double gain = 0;
    for (int band = PowerGrid.bandOf(middle - LOBE);
        band <= PowerGrid.bandOf(middle + LOBE);
        band++) {
      double share = 0;
      for (int bin = Math.max(middle - LOBE, PowerGrid.edge(band));
          bin <= middle + LOBE && bin < PowerGrid.edge(band + 1);
          bin++) {
        // A Hann window's lobe is nearly a Gaussian with a variance of a third.
        share +=
            Math.sqrt(1.5 / Math.PI)
                * StrictMath.exp(-1.5 * (bin - ridge[frame]) * (bin - ridge[frame]));
      }
      gain += residual.gain(frame, band, added * share);
    }
    return gain;
  }
}
