package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.mix.Ramp;
import beatgraph.core.math.Hash;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;

/** One sounding note: what is worked out once a block, and handed to its lane. */
final class Voice {
  private static final int NOT_NOW = -1;

  /** Half a sample in, not even a sine is silent on its note's first sample. */
  private static final double AGE_AT_START = 0.5;

  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private final Oscillator oscillator = new Oscillator();
  private final Envelope envelope = new Envelope();

  private long id;
  private long number;
  private double step;
  private double velocity;
  private double place;
  private boolean isHeld;
  private boolean isStolen;

  // These last only for the block that is being rendered.
  private int startsAt = NOT_NOW;
  private int releasedAt = NOT_NOW;
  private int stolenAt = NOT_NOW;
  private boolean isStraight;

  /**
   * Takes a note.
   *
   * @param number how many notes the synth has started before it
   * @param step its cycles in a sample
   */
  void start(int offset, long id, long number, double step, double velocity) {
    this.id = id;
    this.number = number;
    this.step = step;
    this.velocity = velocity;
    place = 2 * Maths.fract(0.5 + (double) number * GOLDEN_RATIO) - 1;
    isHeld = true;
    isStolen = false;
    startsAt = offset;
    releasedAt = NOT_NOW;
    stolenAt = NOT_NOW;
    envelope.start();
  }

  void release(int offset) {
    isHeld = false;
    releasedAt = offset;
  }

  void steal(int offset) {
    isHeld = false;
    isStolen = true;
    stolenAt = offset;
  }

  boolean holds(long note) {
    return isHeld && id == note;
  }

  boolean startsAt(int offset) {
    return startsAt == offset;
  }

  boolean isStolen() {
    return isStolen;
  }

  boolean isOver() {
    return envelope.isOver();
  }

  /** Returns where the note stands, from -1 to 1. Any few notes in a row lie well apart. */
  double place() {
    return place;
  }

  /** Returns whether this voice would be missed less: the quieter released, or the older held. */
  boolean yieldsBefore(Voice other) {
    if (isHeld != other.isHeld) {
      return other.isHeld;
    }
    return isHeld
        ? number < other.number
        : envelope.level() * velocity < other.envelope.level() * other.velocity;
  }

  /** Sets the lane up for the kernel. */
  void begin(Lanes lanes, int lane, Patch patch, long seed) {
    if (startsAt != NOT_NOW) {
      long noise = Hash.of(seed, number);
      oscillator.start(lanes, lane, startsAt, AGE_AT_START, patch.wave, step, patch.sync, noise);
    }
    oscillator.render(
        lanes, lane, Math.max(0, startsAt), patch.wave, step, patch.sync, patch.width);
    boolean hasEvent = startsAt != NOT_NOW || releasedAt != NOT_NOW || stolenAt != NOT_NOW;
    isStraight = !hasEvent && envelope.isStraight(patch);
    double from = isStraight ? envelope.level() : 1;
    double to = isStraight ? envelope.advance(Block.FRAMES, patch, patch.sustain) : 1;
    lanes.level[lane] = (float) (velocity * from);
    lanes.levelStep[lane] = (float) (velocity * (to - from) / Block.FRAMES);
  }

  /** Applies the envelope sample by sample, where the kernel's straight line would not do. */
  void finish(Lanes lanes, int lane, Patch patch) {
    if (isStraight) {
      return;
    }
    for (int i = Math.max(0, startsAt); i < Block.FRAMES; i++) {
      if (i == releasedAt) {
        envelope.release();
      }
      if (i == stolenAt) {
        envelope.steal();
      }
      double sustain = Maths.mix(patch.previousSustain, patch.sustain, Ramp.progress(i));
      lanes.rows[i][lane] *= (float) envelope.advance(1, patch, sustain);
    }
    startsAt = NOT_NOW;
    releasedAt = NOT_NOW;
    stolenAt = NOT_NOW;
  }

  void keep(Memory memory) {
    oscillator.keep(memory);
    envelope.keep(memory);
    id = memory.keep(id);
    number = memory.keep(number);
    step = memory.keep(step);
    velocity = memory.keep(velocity);
    place = memory.keep(place);
    isHeld = memory.keep(isHeld);
    isStolen = memory.keep(isStolen);
  }
}
