package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.signal.Response;
import beatgraph.audio.internal.signal.TwoPole;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;

/** One voice's own filter, whose cutoff follows an envelope, the pitch and the velocity. */
final class VoiceFilter {
  private static final double MIDDLE_C = 60;

  private final TwoPole poles = new TwoPole();
  private final Envelope envelope = new Envelope();
  private double octavesAboveC;
  private double softness;

  void start(double pitch, double velocity) {
    poles.clear();
    envelope.start();
    octavesAboveC = (pitch - MIDDLE_C) / 12;
    softness = 1 - velocity;
  }

  /** Moves the envelope from an offset to the block's end. */
  void advance(boolean isNew, int offset, boolean isHeld, Patch patch) {
    if (isNew) {
      envelope.advance(1, patch.filterPace, patch.filterSustain);
      poles.tune(response(patch));
    } else if (!isHeld) {
      envelope.release();
    }
    envelope.advance(Block.FRAMES - offset, patch.filterPace, patch.filterSustain);
  }

  /** Filters a lane, and then applies the straight level that the kernel has left out. */
  void run(Lanes lanes, int lane, float level, float levelStep, Patch patch) {
    float[] samples = patch.samples;
    for (int i = 0; i < Block.FRAMES; i++) {
      samples[i] = lanes.rows[i][lane];
    }
    poles.run(samples, response(patch));
    for (int i = 0; i < Block.FRAMES; i++) {
      lanes.rows[i][lane] = samples[i] * (level + levelStep * (i + 1));
    }
  }

  private Response response(Patch patch) {
    double octaves =
        patch.filterEnvelope * envelope.level()
            + patch.keyTrack * octavesAboveC
            - patch.filterTouch * softness;
    patch.response.filter(patch.mode, patch.cutoff * Maths.exp2(octaves), patch.damping);
    return patch.response;
  }

  void keep(Memory memory) {
    poles.keep(memory);
    envelope.keep(memory);
    octavesAboveC = memory.keep(octavesAboveC);
    softness = memory.keep(softness);
  }
}
