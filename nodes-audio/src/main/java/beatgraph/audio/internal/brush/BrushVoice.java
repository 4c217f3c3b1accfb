package beatgraph.audio.internal.brush;

import beatgraph.audio.internal.signal.FastSine;
import beatgraph.core.math.Hash;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Memory;
import java.util.Arrays;

/**
 * Plays a drawing by additive synthesis, with an oscillator for each partial. A band of noise is a
 * sine whose amplitude and phase vary randomly, as fast as the band is wide. There are no analysis
 * frames to smear it, so an attack is as sharp as it is drawn, and a stroke with no width is one
 * pure sine.
 */
public final class BrushVoice {
  /** The samples between updates of the levels and frequencies. */
  private static final int STRIDE = 32;

  /** State arrays are sized in multiples of this, so that an edited drawing can take them over. */
  private static final int ROOM = 256;

  /** Knots at this many times a band's width in hertz make neighbouring bands sum flat. */
  private static final double KNOTS_A_HERTZ = 2.5 * StrictMath.log(2);

  /** Scales a cubic B-spline through uniformly random 32-bit knots to a mean square of a half. */
  private static final double KNOT_SCALE = Math.sqrt(0.5 * 3 * 315 / 151) * 0x1p-31;

  /** A stroke is a pure tone up to the first width, and all noise from the second. */
  private static final double PURE_OCTAVES = 0.5 / 12;

  private static final double NOISY_OCTAVES = 2.0 / 12;

  /** Partials fade out between this many cycles a sample and a half. */
  private static final double TOP = 0.47;

  private final PreparedDrawing prepared;
  private final double sampleRate;
  private final double[] phases;
  private final double[] amplitudes;
  private final double[] knots;
  private final double[] inPhase = new double[STRIDE];
  private final double[] quadrature = new double[STRIDE];

  public BrushVoice(PreparedDrawing prepared, int sampleRate) {
    this.prepared = prepared;
    this.sampleRate = sampleRate;
    phases = new double[(prepared.partials / ROOM + 1) * ROOM];
    amplitudes = new double[phases.length];
    knots = new double[phases.length];
  }

  public void rewind() {
    Arrays.fill(phases, 0);
    Arrays.fill(amplitudes, 0);
    Arrays.fill(knots, 0);
  }

  /**
   * Writes the samples between two indexes, from a sample frame of the drawing on, at a speed.
   *
   * @return whether any of the drawing is still to come
   */
  public boolean play(float[] samples, int from, int until, double position, double speed) {
    Arrays.fill(samples, from, until, 0);
    for (int first = from; first < until; first += STRIDE) {
      int count = Math.min(STRIDE, until - first);
      double begins = (position + (first - from) * speed) / sampleRate;
      double ends = (position + (first + count - from) * speed) / sampleRate;
      prepared.findErasers(ends);
      int partial = 0;
      for (int strokeIndex = 0; strokeIndex < prepared.strokes.length; strokeIndex++) {
        PreparedStroke stroke = prepared.strokes[strokeIndex];
        if (ends > stroke.start && begins < stroke.end && stroke.partials > 0) {
          addStroke(samples, first, count, strokeIndex, partial, begins, ends, speed);
        }
        partial += stroke.partials;
      }
    }
    return (position + (until - from) * speed) / sampleRate < prepared.end;
  }

  private void addStroke(
      float[] samples,
      int first,
      int count,
      int strokeIndex,
      int firstPartial,
      double begins,
      double ends,
      double speed) {
    PreparedStroke stroke = prepared.strokes[strokeIndex];
    double centre = stroke.centre((begins + ends) / 2);
    double width = stroke.width((begins + ends) / 2);
    double bandWidth = width / stroke.bands;
    double level =
        stroke.gain
            * stroke.fadeGain(ends)
            * stroke.level(ends)
            * Math.sqrt(stroke.roundness(ends));
    double noise =
        stroke.bands > 1
            ? 1
            : Maths.clamp((width - PURE_OCTAVES) / (NOISY_OCTAVES - PURE_OCTAVES), 0, 1);
    for (int i = 0; i < stroke.partials; i++) {
      int partial = firstPartial + i;
      double height = centre + stroke.above(i, width);
      double step = Maths.exp2(height) * speed / sampleRate;
      double amplitude =
          level
              * stroke.weight(i)
              * prepared.gainAfterErasers(strokeIndex, height, bandWidth)
              * Maths.clamp((0.5 - step) / (0.5 - TOP), 0, 1);
      if (amplitude != 0 || amplitudes[partial] != 0) {
        if (noise > 0) {
          fillNoiseEnvelope(
              partial,
              Hash.of(stroke.path.seed(), partial),
              Math.min(1, step * bandWidth * KNOTS_A_HERTZ),
              count);
        }
        addPartial(samples, first, count, partial, step, amplitude, noise);
      }
      phases[partial] = Maths.fract(phases[partial] + count * step);
      amplitudes[partial] = amplitude;
    }
  }

  /** Fills the in-phase and quadrature parts of a band's random envelope. */
  private void fillNoiseEnvelope(int partial, long seed, double knotStep, int count) {
    long knot = (long) knots[partial];
    double x = knots[partial] - (double) knot;
    long a = Hash.of(seed, knot);
    long b = Hash.of(seed, knot + 1);
    long c = Hash.of(seed, knot + 2);
    long d = Hash.of(seed, knot + 3);
    for (int i = 0; i < count; i++) {
      double y = 1 - x;
      double ofA = y * y * y * (1.0 / 6);
      double ofD = x * x * x * (1.0 / 6);
      double ofB = 2.0 / 3 - x * x + 3 * ofD;
      double ofC = 1 - ofA - ofB - ofD;
      inPhase[i] = ofA * (int) a + ofB * (int) b + ofC * (int) c + ofD * (int) d;
      quadrature[i] =
          ofA * (int) (a >> 32)
              + ofB * (int) (b >> 32)
              + ofC * (int) (c >> 32)
              + ofD * (int) (d >> 32);
      x += knotStep;
      if (x >= 1) {
        x -= 1;
        a = b;
        b = c;
        c = d;
        d = Hash.of(seed, ++knot + 3);
      }
    }
    knots[partial] = (double) knot + x;
  }

  private void addPartial(
      float[] samples,
      int first,
      int count,
      int partial,
      double step,
      double target,
      double noise) {
    double sine = FastSine.ofTurns(phases[partial]);
    double cosine = FastSine.ofTurns(phases[partial] + 0.25);
    double turnSine = FastSine.ofTurns(step);
    double turnCosine = FastSine.ofTurns(step + 0.25);
    double amplitude = amplitudes[partial];
    double slope = (target - amplitude) / count;
    double steady = Math.sqrt(1 - noise);
    double random = Math.sqrt(noise) * KNOT_SCALE;
    for (int i = 0; i < count; i++) {
      samples[first + i] +=
          (float)
              (amplitude * (steady * sine + random * (inPhase[i] * sine + quadrature[i] * cosine)));
      double next = sine * turnCosine + cosine * turnSine;
      cosine = cosine * turnCosine - sine * turnSine;
      sine = next;
      amplitude += slope;
    }
  }

  public void keep(Memory memory) {
    memory.keep(phases);
    memory.keep(amplitudes);
    memory.keep(knots);
  }
}
