package beatgraph.audio.internal.synth;

import beatgraph.core.math.Maths;

/** The shapes of an oscillator. A cycle has at most two smooth segments, and stays within ±1. */
enum WaveShape {
  SINE,
  SAW,
  SQUARE,
  TRIANGLE,
  PULSE,
  NOISE;

  /** Returns the phase at which the first segment ends; 1 if there is no second. */
  double split(double width) {
    return this == PULSE ? width : this == SQUARE || this == TRIANGLE ? 0.5 : 1;
  }

  /** Returns the value at a phase, before band-limiting. */
  double value(double phase, boolean isSecondSegment) {
    if (this == SAW) {
      return 2 * phase - 1;
    } else if (this == SINE) {
      return Maths.sinTurns(phase);
    } else if (this == TRIANGLE) {
      return isSecondSegment ? 3 - 4 * phase : 4 * phase - 1;
    }
    return isSecondSegment ? -1 : 1;
  }

  /** Returns whether the slope varies. Any other wave has one constant slope, and jumps. */
  boolean bends() {
    return this == SINE || this == TRIANGLE;
  }

  /** Returns the slope at a phase, per cycle. */
  double slope(double phase, boolean isSecondSegment) {
    if (this == SINE) {
      return Maths.TAU * Maths.cosTurns(phase);
    } else if (this == TRIANGLE) {
      return isSecondSegment ? -4 : 4;
    }
    return this == SAW ? 2 : 0;
  }
}
