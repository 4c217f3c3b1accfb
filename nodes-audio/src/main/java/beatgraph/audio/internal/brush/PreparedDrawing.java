package beatgraph.audio.internal.brush;

import java.util.Arrays;
import java.util.List;

/** The strokes of a drawing, ready for any number of {@link BrushVoice}s on one thread. */
public final class PreparedDrawing {
  /** An eraser treats a pure tone as this wide, so that one which crosses its edge fades. */
  private static final double TONE_OCTAVES = 0.25 / 12;

  private static final double THINNEST_ERASER = 1.0 / 12;

  final PreparedStroke[] strokes;
  final int partials;
  final double end;

  // The erasers that act at the moment being synthesised, and where.
  private final int[] erasers;
  private final double[] centres;
  private final double[] widths;
  private final double[] depths;
  private int acting;

  public PreparedDrawing(List<StrokePath> paths) {
    strokes = paths.stream().map(PreparedStroke::new).toArray(PreparedStroke[]::new);
    partials = Arrays.stream(strokes).mapToInt(stroke -> stroke.partials).sum();
    end =
        Arrays.stream(strokes)
            .filter(stroke -> stroke.partials > 0)
            .mapToDouble(stroke -> stroke.end)
            .max()
            .orElse(0);
    erasers = new int[strokes.length];
    centres = new double[strokes.length];
    widths = new double[strokes.length];
    depths = new double[strokes.length];
  }

  /** Scales a stroke's level and width, and transposes it. */
  public void move(int strokeIndex, double gain, double semitones, double widening) {
    strokes[strokeIndex].gain = gain;
    strokes[strokeIndex].shift = semitones / 12;
    strokes[strokeIndex].widening = widening;
  }

  void findErasers(double time) {
    acting = 0;
    for (int i = 0; i < strokes.length; i++) {
      PreparedStroke stroke = strokes[i];
      if (stroke.partials == 0 && stroke.fadeGain(time) > 0) {
        erasers[acting] = i;
        centres[acting] = stroke.centre(time);
        widths[acting] = Math.max(THINNEST_ERASER, stroke.width(time));
        depths[acting++] =
            Math.min(1, stroke.gain) * stroke.fadeGain(time) * (1 - stroke.level(time));
      }
    }
  }

  /** Returns the gain that the erasers drawn after a stroke apply to one of its bands. */
  double gainAfterErasers(int strokeIndex, double height, double bandWidth) {
    double left = 1;
    for (int i = acting - 1; i >= 0 && erasers[i] > strokeIndex; i--) {
      left *=
          1
              - depths[i]
                  * strokes[erasers[i]].cover(
                      centres[i], widths[i], height, Math.max(TONE_OCTAVES, bandWidth));
    }
    return left;
  }
}
