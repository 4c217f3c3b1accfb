package beatgraph.audio.spectrogram;

import beatgraph.audio.internal.signal.Decibels;
import java.util.List;

/** A sketched stroke, synthesised and measured as the recording was, and set to its best level. */
final class Proof {
  private static final int MARGIN = Cells.WINDOW / Cells.HOP / 2 + 1;
  private static final int MOST_DECIBELS = 6;

  private final Stroke sketched;
  private final int first;
  private final Cells cells;
  private int decibels;
  private double gain = Double.NEGATIVE_INFINITY;

  Proof(Stroke sketched, Residue residue) {
    this.sketched = sketched;
    first = Math.max(0, (int) (sketched.start() / Cells.seconds(1)) - MARGIN);
    int until = Math.min(residue.frames(), (int) (sketched.end() / Cells.seconds(1)) + MARGIN + 1);
    cells =
        new Cells(until - first)
            .measure(new Drawing(List.of(sketched)).synthesize(Cells.RATE), first, null);
    for (int change = -MOST_DECIBELS; change <= MOST_DECIBELS; change++) {
      double scale = Decibels.toAmplitude(2.0 * change);
      double sum = 0;
      for (int frame = first; frame < until; frame++) {
        for (int band = 0; band < Cells.BANDS; band++) {
          sum += residue.gain(frame, band, scale * cells.power[frame - first][band]);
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
    return Sketch.stroke(sketched.shape(), sketched.points(), levels, sketched.tilt());
  }

  void addTo(Cells drawn) {
    double scale = Decibels.toAmplitude(2.0 * decibels);
    for (int frame = 0; frame < cells.power.length; frame++) {
      for (int band = 0; band < Cells.BANDS; band++) {
        drawn.power[first + frame][band] += scale * cells.power[frame][band];
      }
    }
  }
}
