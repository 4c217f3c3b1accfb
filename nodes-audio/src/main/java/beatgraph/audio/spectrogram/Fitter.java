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
 * Draws greedily. Where most is missing it sketches tones and boxes of several sizes, and keeps the
 * one that brings the loudness of all cells nearest to the recording's.
 */
final class Fitter {
  /** The decibels below its peak at which a sketch starts, and at which it ends. */
  private static final int[][] DROPS = {{3, 3}, {3, 10}, {3, 22}, {3, 45}, {12, 12}, {30, 45}};

  /** The bands that a box reaches to either side. */
  private static final int[] REACHES = {1, 3, 6, 12, 24, Cells.BANDS};

  /** Steps for a stroke's first point: later by seconds, louder by decibels, higher by a ratio. */
  private static final double[][] NUDGES = {{0.003, 1, 1}, {0, 3, 1}, {0, 0, 1.2}, {0.002, 0, 1}};

  private static final int MOST_NUDGES = 6;
  private static final int MOST_MISSES = 60;

  /** How many of the most promising sketches are synthesised and measured. */
  private static final int PROVED = 4;

  /** What is missing must pass this loudness, that of about -75 dB. */
  private static final double AUDIBLE = 0.013;

  private final Residue residue;
  private final boolean[][] isTried;

  Fitter(Waveform recording) {
    residue = new Residue(recording);
    isTried = new boolean[residue.frames()][Cells.BANDS];
  }

  Fit fit(int most) {
    List<Stroke> strokes = new ArrayList<>();
    for (int misses = 0; strokes.size() < most && misses < MOST_MISSES; ) {
      int cell = mostMissed();
      if (cell < 0) {
        break;
      }
      Proof best = bestAt(cell / Cells.BANDS, cell % Cells.BANDS);
      misses = best == null ? misses + 1 : 0;
      if (best != null) {
        strokes.add(best.stroke());
        best.addTo(residue.drawn);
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
      for (int band = 0; band < Cells.BANDS; band++) {
        if (!isTried[frame][band] && residue.missingLoudness(frame, band) > most) {
          most = residue.missingLoudness(frame, band);
          cell = frame * Cells.BANDS + band;
        }
      }
    }
    return cell;
  }

  private @Nullable Proof bestAt(int frame, int band) {
    List<Sketch> sketches = new ArrayList<>(List.of(new ToneSketch(residue, frame, band)));
    for (int reach : REACHES) {
      sketches.add(
          new BoxSketch(
              residue, frame, Math.max(0, band - reach), Math.min(Cells.BANDS, band + reach + 1)));
    }
    Proof best = null;
    List<Sketch.Trial> trials =
        sketches.stream()
            .flatMap(
                sketch ->
                    Arrays.stream(DROPS)
                        .map(drop -> sketch.attempt(drop[0], drop[1]))
                        .filter(Objects::nonNull))
            .distinct()
            .sorted(Comparator.comparingDouble(trial -> -trial.gain()))
            .limit(PROVED)
            .toList();
    for (Sketch.Trial trial : trials) {
      Proof proof = new Proof(trial.stroke(), residue);
      best = proof.gain() > (best == null ? 0 : best.gain()) ? proof : best;
    }
    for (int near = Math.max(0, frame - 2);
        near <= Math.min(isTried.length - 1, frame + 2);
        near++) {
      isTried[near][band] = true;
    }
    return best == null ? null : sharpened(best);
  }

  /** The window blurs an attack, so its time, level and pitch are found by trial. */
  private Proof sharpened(Proof rough) {
    Proof best = rough;
    for (double[] nudge : NUDGES) {
      for (int i = 0; i < MOST_NUDGES; i++) {
        Stroke nudged = nudged(best.stroke(), nudge[0], nudge[1], nudge[2]);
        Proof next = nudged == null ? best : new Proof(nudged, residue);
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
    double start = Sketch.rounded(stroke.start() + seconds, 1000);
    double hertz = points.get(0).hertz();
    if (start >= points.get(1).time()
        || levels.get(0) + decibels > 24
        || hertz * ratio > Cells.RATE / 2.0) {
      return null;
    }
    points.set(0, new Stroke.Point(start, ratio == 1 ? hertz : Math.rint(hertz * ratio)));
    levels.set(0, levels.get(0) + decibels);
    return Sketch.stroke(stroke.shape(), points, levels, stroke.tilt());
  }

  private double errorOf(Drawing drawing) {
    Cells heard = new Cells(residue.frames()).measure(drawing.synthesize(Cells.RATE), 0, null);
    double error = 0;
    double power = 0;
    for (int frame = 0; frame < residue.frames(); frame++) {
      for (int band = 0; band < Cells.BANDS; band++) {
        double wanted = residue.wanted.power[frame][band];
        error += Maths.pow(Math.sqrt(wanted) - Math.sqrt(heard.power[frame][band]), 2);
        power += wanted;
      }
    }
    return Decibels.of(power == 0 ? 0 : Math.sqrt(error / power));
  }
}
