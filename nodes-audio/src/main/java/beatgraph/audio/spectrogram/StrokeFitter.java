package beatgraph.audio.spectrogram;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.internal.signal.Decibels;
import beatgraph.core.math.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fits strokes to a recording greedily. Where most is missing it tries tones and boxes of several
 * sizes, and keeps the one that brings the loudness of all cells nearest to the recording's.
 */
final class StrokeFitter {
  /** The decibels below its peak at which a candidate starts, and at which it ends. */
  private static final int[][] DROPS = {{3, 3}, {3, 10}, {3, 22}, {3, 45}, {12, 12}, {30, 45}};

  /** The bands that a box reaches to either side. */
  private static final int[] REACHES = {1, 3, 6, 12, 24, PowerGrid.BANDS};

  /** Steps for a stroke's first point: later by seconds, louder by decibels, higher by a ratio. */
  private static final double[][] NUDGES = {{0.003, 1, 1}, {0, 3, 1}, {0, 0, 1.2}, {0.002, 0, 1}};

  private static final int MOST_NUDGES = 6;
  private static final int MOST_MISSES = 60;

  /** How many of the most promising candidates are synthesised and measured. */
  private static final int MOST_MEASURED = 4;

  /** What is missing must pass this loudness, that of about -75 dB. */
  private static final double AUDIBLE = 0.013;

  private final Residual residual;
  private final boolean[][] isTried;

  StrokeFitter(Waveform recording) {
    residual = new Residual(recording);
    isTried = new boolean[residual.frames()][PowerGrid.BANDS];
  }

  Fit fit(int most) {
    List<Stroke> strokes = new ArrayList<>();
    for (int misses = 0; strokes.size() < most && misses < MOST_MISSES; ) {
      int cell = mostMissed();
      if (cell < 0) {
        break;
      }
      MeasuredStroke best = bestAt(cell / PowerGrid.BANDS, cell % PowerGrid.BANDS);
      misses = best == null ? misses + 1 : 0;
      if (best != null) {
        strokes.add(best.stroke());
        best.addTo(residual.drawn);
      }
    }
    strokes.sort(Comparator.comparingDouble(Stroke::start));
    Drawing drawing = new Drawing(strokes);
    return new Fit(drawing, errorOf(drawing));
  }

  private int mostMissed() {
    int cell = -1;
    double most = AUDIBLE;
    for (int frame = 0; frame < isTried.length; frame++) {
      for (int band = 0; band < PowerGrid.BANDS; band++) {
        if (!isTried[frame][band] && residual.missingLoudness(frame, band) > most) {
          most = residual.missingLoudness(frame, band);
          cell = frame * PowerGrid.BANDS + band;
        }
      }
    }
    return cell;
  }

  private @Nullable MeasuredStroke bestAt(int frame, int band) {
    List<StrokeCandidate> candidates =
        new ArrayList<>(List.of(new ToneCandidate(residual, frame, band)));
    for (int reach : REACHES) {
      candidates.add(
          new BoxCandidate(
              residual,
              frame,
              Math.max(0, band - reach),
              Math.min(PowerGrid.BANDS, band + reach + 1)));
    }
    MeasuredStroke best = null;
    List<StrokeCandidate.ScoredStroke> shortlist =
        candidates.stream()
            .flatMap(
                candidate ->
                    Arrays.stream(DROPS)
                        .map(drop -> candidate.attempt(drop[0], drop[1]))
                        .filter(Objects::nonNull))
            .distinct()
            .sorted(Comparator.comparingDouble(scored -> -scored.gain()))
            .limit(MOST_MEASURED)
            .toList();
    for (StrokeCandidate.ScoredStroke scored : shortlist) {
      MeasuredStroke measured = new MeasuredStroke(scored.stroke(), residual);
      best = measured.gain() > (best == null ? 0 : best.gain()) ? measured : best;
    }
    for (int near = Math.max(0, frame - 2);
        near <= Math.min(isTried.length - 1, frame + 2);
        near++) {
      isTried[near][band] = true;
    }
    return best == null ? null : sharpened(best);
  }

  /** The window blurs an attack, so its time, level and pitch are found by trial. */
  private MeasuredStroke sharpened(MeasuredStroke rough) {
    MeasuredStroke best = rough;
    for (double[] nudge : NUDGES) {
      for (int i = 0; i < MOST_NUDGES; i++) {
        Stroke nudged = nudged(best.stroke(), nudge[0], nudge[1], nudge[2]);
        MeasuredStroke next = nudged == null ? best : new MeasuredStroke(nudged, residual);
        if (next.gain() <= best.gain()) {
          break;
        }
        best = next;
      }
    }
    return best;
  }

  private static @Nullable Stroke nudged(
      Stroke stroke, double seconds, double decibels, double ratio) {
    List<Stroke.Point> points = new ArrayList<>(stroke.points());
    List<Double> levels = new ArrayList<>(stroke.levels());
    double start = StrokeCandidate.rounded(stroke.start() + seconds, 1000);
    double hertz = points.get(0).hertz();
    if (start >= points.get(1).time()
        || levels.get(0) + decibels > 24
        || hertz * ratio > PowerGrid.RATE / 2.0) {
      return null;
    }
    points.set(0, new Stroke.Point(start, ratio == 1 ? hertz : Math.rint(hertz * ratio)));
    levels.set(0, levels.get(0) + decibels);
    return StrokeCandidate.stroke(stroke.shape(), points, levels, stroke.tilt());
  }

  private double errorOf(Drawing drawing) {
    PowerGrid heard =
        new PowerGrid(residual.frames()).measure(drawing.synthesize(PowerGrid.RATE), 0, null);
    double error = 0;
    double power = 0;
    for (int frame = 0; frame < residual.frames(); frame++) {
      for (int band = 0; band < PowerGrid.BANDS; band++) {
        double wanted = residual.wanted.power[frame][band];
        error += Maths.pow(Math.sqrt(wanted) - Math.sqrt(heard.power[frame][band]), 2);
        power += wanted;
      }
    }
    return Decibels.of(power == 0 ? 0 : Math.sqrt(error / power));
  }
}
