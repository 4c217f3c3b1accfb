package beatgraph.audio.internal.brush;

import java.util.Arrays;
import java.util.List;

/** The strokes of a drawing, ready for any number of {@link BrushVoice}s on one thread. */
public final class PreparedDrawing {
  /** An eraser takes a tone as this wide, so that one which crosses its edge fades. */
  private static final double TONE_OCTAVES = 0.25 / 12;

  private static final double THINNEST_ERASER = 1.0 / 12;

  final PreparedStroke[] traces;
  final int partials;
  final double end;

  // The erasers that act at the moment being synthesised, and where.
  private final int[] erasers;
  private final double[] centres;
  private final double[] widths;
  private final double[] depths;
  private int acting;

  public PreparedDrawing(List<StrokePath> strokes) {
    traces = strokes.stream().map(PreparedStroke::new).toArray(PreparedStroke[]::new);
    partials = Arrays.stream(traces).mapToInt(trace -> trace.partials).sum();
    end =
        Arrays.stream(traces)
            .filter(trace -> trace.partials > 0)
            .mapToDouble(trace -> trace.end)
            .max()
            .orElse(0);
    erasers = new int[traces.length];
    centres = new double[traces.length];
    widths = new double[traces.length];
    depths = new double[traces.length];
  }

  /** Scales a stroke's level and width, and moves it up. */
  public void move(int stroke, double gain, double semitones, double widening) {
    traces[stroke].gain = gain;
    traces[stroke].shift = semitones / 12;
    traces[stroke].widening = widening;
  }

  void findErasers(double time) {
    acting = 0;
    for (int i = 0; i < traces.length; i++) {
      PreparedStroke trace = traces[i];
      if (trace.partials == 0 && trace.presence(time) > 0) {
        erasers[acting] = i;
        centres[acting] = trace.centre(time);
        widths[acting] = Math.max(THINNEST_ERASER, trace.width(time));
        depths[acting++] = Math.min(1, trace.gain) * trace.presence(time) * (1 - trace.level(time));
      }
    }
  }

  /** Returns what the erasers that were drawn after a stroke leave of one of its bands. */
  double spared(int stroke, double height, double bandWidth) {
    double left = 1;
    for (int i = acting - 1; i >= 0 && erasers[i] > stroke; i--) {
      left *=
          1
              - depths[i]
                  * traces[erasers[i]].cover(
                      centres[i], widths[i], height, Math.max(TONE_OCTAVES, bandWidth));
    }
    return left;
  }
}
