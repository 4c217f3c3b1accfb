package beatgraph.audio.spectrogram;

import beatgraph.audio.internal.signal.Decibels;
import java.util.List;

/** A sketched stroke, synthesised and measured as the recording was, and set to its best level. */
final class MeasuredStroke {
  private static final int MARGIN = PowerGrid.WINDOW / PowerGrid.HOP / 2 + 1;
  private static final int MOST_DECIBELS = 6;

  private final Stroke sketched;
  private final int first;
  private final PowerGrid cells;
  private int decibels;
  private double gain = Double.NEGATIVE_INFINITY;

  MeasuredStroke(Stroke sketched, Residual residual) {
    this.sketched = sketched;
    first = Math.max(0, (int) (sketched.start() / PowerGrid.seconds(1)) - MARGIN);
    int until =
        Math.min(residual.frames(), (int) (sketched.end() / PowerGrid.seconds(1)) + MARGIN + 1);
    cells =
        new PowerGrid(until - first)
            .measure(new Drawing(List.of(sketched)).synthesize(PowerGrid.RATE), first, null);
    for (int change = -MOST_DECIBELS; change <= MOST_DECIBELS; change++) {
      double scale = Decibels.toAmplitude(2.0 * change);
      double sum = 0;
      for (int frame = first; frame < until; frame++) {
        for (int band = 0; band < PowerGrid.BANDS; band++) {
          sum += residual.gain(frame, band, scale * cells.power[frame - first][band]);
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
        sketched.levels().stream().map(level -> Math.min(24, level + decibels)).toList();
    return StrokeCandidate.stroke(sketched.shape(), sketched.points(), levels, sketched.tilt());
  }

  void addTo(PowerGrid drawn) {
    double scale = Decibels.toAmplitude(2.0 * decibels);
    for (int frame = 0; frame < cells.power.length; frame++) {
      for (int band = 0; band < PowerGrid.BANDS; band++) {
        drawn.power[first + frame][band] += scale * cells.power[frame][band];
      }
    }
  }
}
