package beatgraph.audio.internal.synth;

import beatgraph.core.math.Hash;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;

/**
 * Walks a wave from corner to corner and writes it to a lane. Between its corners a saw or a pulse
 * costs nothing here, as the lane adds the slope itself.
 *
 * <p>The walk runs ahead of the output, since a corner is felt before it comes: time t here is
 * sample t + 1 there.
 */
final class Oscillator {
  /** The cycles in a sample at half the sample rate. */
  static final double NYQUIST = 0.5;

  private static final double SLOWEST = 1e-12;

  private double phase;
  private double masterPhase;
  private boolean isSecondPiece;
  private long noise;

  /** The wave's value where the walk stands, before any band limit. */
  private double value;

  /**
   * Starts the wave in an empty lane.
   *
   * @param offset the first sample that sounds
   * @param age how many samples old the wave is at that one
   * @param masterStep the cycles in a sample
   * @param sync the ratio of the wave's own frequency to that, which restarts it
   */
  void start(
      VoiceLanes lanes,
      int lane,
      int offset,
      double age,
      WaveShape wave,
      double masterStep,
      double sync,
      long seed) {
    double step = slaveStep(masterStep, sync);
    noise = seed;
    isSecondPiece = false;
    masterPhase = (age + 1) * masterStep;
    phase = (age + 1) * step;
    double first = wave == WaveShape.NOISE ? nextNoise() : wave.value(age * step, false);
    value = wave == WaveShape.NOISE ? nextNoise() : wave.value(phase, false);
    lanes.add(offset, lane, first);
    lanes.add(offset + 1, lane, value - first);
  }

  /** Has a wave that has just started go on from further into its cycle. */
  void skip(double cycles, WaveShape wave, double width) {
    phase = Maths.fract(phase + cycles);
    masterPhase = Maths.fract(masterPhase + cycles);
    isSecondPiece = phase >= wave.split(width);
  }

  /** Writes the rest of the block, from an offset that is 0 unless the wave has just started. */
  void render(
      VoiceLanes lanes,
      int lane,
      int offset,
      WaveShape wave,
      double masterStep,
      double sync,
      double width) {
    double step = slaveStep(masterStep, sync);
    lanes.steer(lane, offset, value, wave == WaveShape.SAW ? 2 * step : 0);
    if (wave == WaveShape.NOISE) {
      hiss(lanes, lane, offset);
      return;
    }
    jumpTo(lanes, lane, offset, wave.value(phase, isSecondPiece)); // The wave may have changed.
    double split = wave.split(width);
    double time = offset;
    while (true) {
      double corner = isSecondPiece ? 1 : split;
      double rest = Block.FRAMES - time;
      double toCorner = timeTo(corner, phase, step, rest);
      double toRestart = sync == 1 ? rest : timeTo(1, masterPhase, masterStep, rest);
      double span = toCorner < toRestart ? toCorner : toRestart;
      double end = span == rest ? Block.FRAMES : time + span;
      if (wave.bends()) {
        trace(lanes, lane, wave, step, time, end);
      }
      time = end;
      phase += span * step;
      masterPhase += span * masterStep;
      value = wave.value(phase, isSecondPiece);
      if (span == rest) {
        break;
      }
      turn(lanes, lane, wave, step, time, toRestart <= toCorner, corner);
    }
    masterPhase = sync == 1 ? phase : masterPhase;
  }

  private void turn(
      VoiceLanes lanes,
      int lane,
      WaveShape wave,
      double step,
      double time,
      boolean restarts,
      double corner) {
    double slopeBefore = wave.slope(phase, isSecondPiece);
    isSecondPiece = !restarts && corner < 1;
    if (restarts) {
      masterPhase -= 1;
      phase = 0;
    } else if (!isSecondPiece) {
      phase -= 1;
    }
    jumpTo(lanes, lane, time, wave.value(phase, isSecondPiece));
    if (wave.bends()) {
      BandLimiter.bend(lanes, lane, time, (wave.slope(phase, isSecondPiece) - slopeBefore) * step);
    }
  }

  private void jumpTo(VoiceLanes lanes, int lane, double time, double target) {
    if (target != value) {
      BandLimiter.jump(lanes, lane, time, target - value);
      value = target;
    }
  }

  /** Writes a smooth piece. A line and a sine both follow from their last two samples. */
  private void trace(
      VoiceLanes lanes, int lane, WaveShape wave, double step, double from, double to) {
    int sample = (int) from + 1;
    double factor = wave == WaveShape.SINE ? 2 * Maths.cosTurns(step) : 2;
    double next = wave.value(phase + (sample - from) * step, isSecondPiece);
    double before = wave.value(phase + (sample - 1 - from) * step, isSecondPiece);
    double written = value;
    for (int last = (int) to; sample <= last; sample++) {
      lanes.add(sample + 1, lane, next - written);
      written = next;
      next = factor * written - before;
      before = written;
    }
    lanes.add(sample + 1, lane, wave.value(phase + (to - from) * step, isSecondPiece) - written);
  }

  private void hiss(VoiceLanes lanes, int lane, int offset) {
    for (int time = offset + 1; time <= Block.FRAMES; time++) {
      double next = nextNoise();
      lanes.add(time + 1, lane, next - value);
      value = next;
    }
  }

  private double nextNoise() {
    return 2 * Hash.unit(0, noise++) - 1;
  }

  /** Returns the samples until a phase passes a mark, or {@code rest} if that takes longer. */
  private static double timeTo(double mark, double phase, double step, double rest) {
    return phase + rest * step > mark ? Maths.clamp((mark - phase) / step, 0, rest) : rest;
  }

  private static double slaveStep(double masterStep, double sync) {
    return Maths.clamp(masterStep * sync, SLOWEST, NYQUIST);
  }

  void keep(Memory memory) {
    phase = memory.keep(phase);
    masterPhase = memory.keep(masterPhase);
    isSecondPiece = memory.keep(isSecondPiece);
    noise = memory.keep(noise);
    value = memory.keep(value);
  }
}
