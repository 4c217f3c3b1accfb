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

  /** Takes a response at once, so that the next block sweeps from there. */
  public void tune(FilterCoefficients response) {
    last.copy(response);
    isTuned = true;
  }

  /** Filters one sample. */
  public double next(double in, FilterCoefficients response) {
    double bandOut = response.scale * (band + response.gain * (in - low));
    double lowOut = low + response.gain * bandOut;
    band = 2 * bandOut - band;
    low = 2 * lowOut - low;
    return response.direct * in + response.band * bandOut + response.low * lowOut;
  }

  /** Filters a block in place, sweeping from the last block's response to this one. */
  public void run(float[] samples, FilterCoefficients response) {
    if (!isTuned || last.isSameAs(response)) {
      for (int i = 0; i < Block.FRAMES; i++) {
        samples[i] = (float) next(samples[i], response);
      }
    } else {
      for (int i = 0; i < Block.FRAMES; i++) {
        passing.between(last, response, GainRamp.progress(i));
        samples[i] = (float) next(samples[i], passing);
      }
    }
    tune(response);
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
