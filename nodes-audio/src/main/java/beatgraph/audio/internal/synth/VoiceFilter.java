package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.signal.FilterCoefficients;
import beatgraph.audio.internal.signal.StateVariableFilter;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;

/** One voice's own filter, whose cutoff follows an envelope, the pitch and the velocity. */
final class VoiceFilter {
  private static final double MIDDLE_C = 60;

  private final StateVariableFilter filter = new StateVariableFilter();
  private final AdsrEnvelope envelope = new AdsrEnvelope();
  private double octavesAboveC;
  private double softness;

  void start(double pitch, double velocity) {
    filter.clear();
    envelope.start();
    octavesAboveC = (pitch - MIDDLE_C) / 12;
    softness = 1 - velocity;
  }

  /** Moves the envelope from an offset to the block's end. */
  void advance(boolean isNew, int offset, boolean isHeld, SynthSettings settings) {
    if (isNew) {
      envelope.advance(1, settings.filterRates, settings.filterSustain);
      filter.tune(coefficients(settings));
    } else if (!isHeld) {
      envelope.release();
    }
    envelope.advance(Block.FRAMES - offset, settings.filterRates, settings.filterSustain);
  }

  /**
   * Filters a lane, and then applies the level ramp that {@link SynthVoiceRenderer} has left out.
   */
  void run(VoiceLanes lanes, int lane, float level, float levelStep, SynthSettings settings) {
    float[] samples = settings.samples;
    for (int i = 0; i < Block.FRAMES; i++) {
      samples[i] = lanes.rows[i][lane];
    }
    filter.run(samples, coefficients(settings));
    for (int i = 0; i < Block.FRAMES; i++) {
      lanes.rows[i][lane] = samples[i] * (level + levelStep * (i + 1));
    }
  }

  private FilterCoefficients coefficients(SynthSettings settings) {
    double octaves =
        settings.filterEnvelope * envelope.level()
            + settings.keyTrack * octavesAboveC
            - settings.filterVelocity * softness;
    settings.coefficients.filter(
        settings.mode, settings.cutoff * Maths.exp2(octaves), settings.damping);
    return settings.coefficients;
  }

  void keep(Memory memory) {
    filter.keep(memory);
    envelope.keep(memory);
    octavesAboveC = memory.keep(octavesAboveC);
    softness = memory.keep(softness);
  }
}
