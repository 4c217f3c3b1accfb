package beatgraph.audio.spectrogram;

import beatgraph.audio.internal.signal.Decibels;
import java.util.List;

/** A candidate stroke, synthesised and analysed as the recording was, and set to its best level. */
final class MeasuredStroke {
  private static final int MARGIN = PowerGrid.WINDOW / PowerGrid.HOP / 2 + 1;
  private static final int MOST_DECIBELS = 6;

  private final Stroke candidate;
  private final int first;
  private final PowerGrid grid;
  private int decibels;
  private double gain = Double.NEGATIVE_INFINITY;

  MeasuredStroke(Stroke candidate, Residual residual) {
    this.candidate = candidate;
    first = Math.max(0, (int) (candidate.start() / PowerGrid.seconds(1)) - MARGIN);
    int until =
        Math.min(residual.frames(), (int) (candidate.end() / PowerGrid.seconds(1)) + MARGIN + 1);
    grid =
        new PowerGrid(until - first)
            .measure(new Drawing(List.of(candidate)).synthesize(PowerGrid.RATE), first, null);
    for (int change = -MOST_DECIBELS; change <= MOST_DECIBELS; change++) {
      double scale = Decibels.toAmplitude(2.0 * change);
      double sum = 0;
      for (int frame = first; frame < until; frame++) {
        for (int band = 0; band < PowerGrid.BANDS; band++) {
          sum += residual.gain(frame, band, scale * grid.power[frame - first][band]);
        }
      }
      decibels = sum > gain ? change : decibels;
      gain = Math.max(gain, sum);
    }
  }

  /** Returns how much it lowers the error. */
  double gain() {
    return gain;
  }

  Stroke stroke() {
    List<Double> levels =
        candidate.levels().stream().map(level -> Math.min(24, level + decibels)).toList();
    return StrokeCandidate.stroke(candidate.shape(), candidate.points(), levels, candidate.tilt());
  }

  void addTo(PowerGrid drawn) {
    double scale = Decibels.toAmplitude(2.0 * decibels);
    for (int frame = 0; frame < grid.power.length; frame++) {
      for (int band = 0; band < PowerGrid.BANDS; band++) {
        drawn.power[first + frame][band] += scale * grid.power[frame][band];
      }
    }
  }
}
