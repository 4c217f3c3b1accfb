package beatgraph.audio.internal.signal;

import beatgraph.audio.internal.mix.GainRamp;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;

/** A state-variable filter with trapezoidal integrators, which is stable however it is swept. */
public final class StateVariableFilter {
  private final FilterCoefficients last = new FilterCoefficients();
  private final FilterCoefficients passing = new FilterCoefficients();
  private boolean isTuned;
  private double band;
  private double low;

  public void clear() {
    isTuned = false;
    band = 0;
    low = 0;
  }

  /** Sets the coefficients at once, so that the next block sweeps from there. */
  public void tune(FilterCoefficients coefficients) {
    last.copy(coefficients);
    isTuned = true;
  }

  /** Filters one sample. */
  public double next(double in, FilterCoefficients coefficients) {
    double bandOut = coefficients.scale * (band + coefficients.gain * (in - low));
    double lowOut = low + coefficients.gain * bandOut;
    band = 2 * bandOut - band;
    low = 2 * lowOut - low;
    return coefficients.direct * in + coefficients.band * bandOut + coefficients.low * lowOut;
  }

  /** Filters a block in place, sweeping from the last block's coefficients to these. */
  public void run(float[] samples, FilterCoefficients coefficients) {
    if (!isTuned || last.isSameAs(coefficients)) {
      for (int i = 0; i < Block.FRAMES; i++) {
        samples[i] = (float) next(samples[i], coefficients);
      }
    } else {
      for (int i = 0; i < Block.FRAMES; i++) {
        passing.between(last, coefficients, GainRamp.progress(i));
        samples[i] = (float) next(samples[i], passing);
      }
    }
    tune(coefficients);
    flush();
  }

  /** Zeroes state that would soon be denormal. */
  public void flush() {
    band = Maths.flushTiny(band);
    low = Maths.flushTiny(low);
  }

  public void keep(Memory memory) {
    last.keep(memory);
    isTuned = memory.keep(isTuned);
    band = memory.keep(band);
    low = memory.keep(low);
  }
}
