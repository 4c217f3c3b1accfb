package beatgraph.audio.internal.synth;

import beatgraph.core.math.Hash;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;

/**
 * Steps through a wave from one breakpoint to the next, and writes it to a lane. Between
 * breakpoints a saw or a pulse costs nothing here, as the lane adds the slope itself.
 *
 * <p>It runs ahead of the output, since band-limiting also changes the samples before a breakpoint:
 * time t here is sample t + 1 there.
 */
final class Oscillator {
  /** Half the sample rate, in cycles per sample. */
  static final double NYQUIST = 0.5;

  private static final double SLOWEST = 1e-12;

  private double phase;
  private double masterPhase;
  private boolean isSecondSegment;
  private long noise;

  /** The wave's value at the current phase, before band-limiting. */
  private double value;

  /**
   * Starts the wave in an empty lane.
   *
   * @param offset the first sample that sounds
   * @param age how many samples old the wave is at that one
   * @param masterStep the frequency, in cycles per sample
   * @param sync the ratio of the wave's own frequency to the master's, which restarts it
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
    isSecondSegment = false;
    masterPhase = (age + 1) * masterStep;
    phase = (age + 1) * step;
    double first = wave == WaveShape.NOISE ? nextNoise() : wave.value(age * step, false);
    value = wave == WaveShape.NOISE ? nextNoise() : wave.value(phase, false);
    lanes.add(offset, lane, first);
    lanes.add(offset + 1, lane, value - first);
  }

  /** Advances the phase of a wave that has just started. */
  void skip(double cycles, WaveShape wave, double width) {
    phase = Maths.fract(phase + cycles);
    masterPhase = Maths.fract(masterPhase + cycles);
    isSecondSegment = phase >= wave.split(width);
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
    lanes.setSlope(lane, offset, value, wave == WaveShape.SAW ? 2 * step : 0);
    if (wave == WaveShape.NOISE) {
      writeNoise(lanes, lane, offset);
      return;
    }
    jumpTo(lanes, lane, offset, wave.value(phase, isSecondSegment)); // The wave may have changed.
    double split = wave.split(width);
    double time = offset;
    while (true) {
      double breakpoint = isSecondSegment ? 1 : split;
      double rest = Block.FRAMES - time;
      double toBreakpoint = timeTo(breakpoint, phase, step, rest);
      double toRestart = sync == 1 ? rest : timeTo(1, masterPhase, masterStep, rest);
      double span = toBreakpoint < toRestart ? toBreakpoint : toRestart;
      double end = span == rest ? Block.FRAMES : time + span;
      if (wave.bends()) {
        writeSegment(lanes, lane, wave, step, time, end);
      }
      time = end;
      phase += span * step;
      masterPhase += span * masterStep;
      value = wave.value(phase, isSecondSegment);
      if (span == rest) {
        break;
      }
      crossBreakpoint(lanes, lane, wave, step, time, toRestart <= toBreakpoint, breakpoint);
    }
    masterPhase = sync == 1 ? phase : masterPhase;
  }

  private void crossBreakpoint(
      VoiceLanes lanes,
      int lane,
      WaveShape wave,
      double step,
      double time,
      boolean restarts,
      double breakpoint) {
    double slopeBefore = wave.slope(phase, isSecondSegment);
    isSecondSegment = !restarts && breakpoint < 1;
    if (restarts) {
      masterPhase -= 1;
      phase = 0;
    } else if (!isSecondSegment) {
      phase -= 1;
    }
    jumpTo(lanes, lane, time, wave.value(phase, isSecondSegment));
    if (wave.bends()) {
      BandLimiter.bend(
          lanes, lane, time, (wave.slope(phase, isSecondSegment) - slopeBefore) * step);
    }
  }

  private void jumpTo(VoiceLanes lanes, int lane, double time, double target) {
    if (target != value) {
      BandLimiter.jump(lanes, lane, time, target - value);
      value = target;
    }
  }

  /** Writes a smooth segment. A line and a sine both follow from their last two samples. */
  private void writeSegment(
      VoiceLanes lanes, int lane, WaveShape wave, double step, double from, double to) {
    int sample = (int) from + 1;
    double factor = wave == WaveShape.SINE ? 2 * Maths.cosTurns(step) : 2;
    double next = wave.value(phase + (sample - from) * step, isSecondSegment);
    double before = wave.value(phase + (sample - 1 - from) * step, isSecondSegment);
    double written = value;
    for (int last = (int) to; sample <= last; sample++) {
      lanes.add(sample + 1, lane, next - written);
      written = next;
      next = factor * written - before;
      before = written;
    }
    lanes.add(sample + 1, lane, wave.value(phase + (to - from) * step, isSecondSegment) - written);
  }

  private void writeNoise(VoiceLanes lanes, int lane, int offset) {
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
    isSecondSegment = memory.keep(isSecondSegment);
    noise = memory.keep(noise);
    value = memory.keep(value);
  }
}
