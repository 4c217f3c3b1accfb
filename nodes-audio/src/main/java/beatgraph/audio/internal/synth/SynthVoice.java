package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.mix.GainRamp;
import beatgraph.core.math.Hash;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NotesIn;

/**
 * One sounding note of a synth. It does the per-block work, and leaves the per-sample work to its
 * lane.
 */
final class SynthVoice {
  private static final int NOT_NOW = -1;

  /** A wave starts half a sample in, so that even a sine is non-zero on its note's first sample. */
  private static final double AGE_AT_START = 0.5;

  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private final Oscillator oscillator = new Oscillator();
  private final AdsrEnvelope envelope = new AdsrEnvelope();
  private final VoicePitch pitch = new VoicePitch();
  private final VoiceFilter filter = new VoiceFilter();

  private long id;
  private long number;
  private double velocity;
  private double place;
  private double pan;
  private boolean isHeld;
  private boolean isStolen;

  // These last only for the block that is being rendered.
  private int startsAt = NOT_NOW;
  private int releasedAt = NOT_NOW;
  private int stolenAt = NOT_NOW;
  private boolean isStraight;
  private float level;
  private float levelStep;

  /**
   * Takes a note.
   *
   * @param number how many voices the synth has started before it
   * @param glideFrom the pitch of the note before
   */
  void start(NotesIn notes, int event, long number, double glideFrom, SynthSettings settings) {
    id = notes.id(event);
    this.number = number;
    velocity =
        Maths.mix(1, notes.velocity(event), settings.velocityAmount) / Math.sqrt(settings.unison);
    double copy =
        settings.unison == 1 ? 0 : 2.0 * (number % settings.unison) / (settings.unison - 1) - 1;
    place = settings.unison == 1 ? 2 * Maths.fract(0.5 + (double) number * GOLDEN_RATIO) - 1 : copy;
    pan = notes.pan(event);
    isHeld = true;
    isStolen = false;
    startsAt = notes.offset(event);
    releasedAt = NOT_NOW;
    stolenAt = NOT_NOW;
    envelope.start();
    pitch.start(notes.pitch(event), glideFrom, copy, settings);
    filter.start(notes.pitch(event), notes.velocity(event));
  }

  void bend(double semitones) {
    pitch.bend(semitones);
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

  /** Returns the note's pan, from -1 to 1. Successive notes are spread well apart. */
  double place(double spread) {
    return pan + spread * place;
  }

  /**
   * Returns whether to steal this voice first: released before held, then the quieter released or
   * the older held.
   */
  boolean isStolenBefore(SynthVoice other) {
    if (isHeld != other.isHeld) {
      return other.isHeld;
    }
    return isHeld
        ? number < other.number
        : envelope.level() * velocity < other.envelope.level() * other.velocity;
  }

  /** Sets the lane up for {@link SynthVoiceRenderer}. */
  void begin(VoiceLanes lanes, int lane, SynthSettings settings, long seed) {
    double step = pitch.advance(Block.FRAMES - Math.max(0, startsAt), settings);
    if (startsAt != NOT_NOW) {
      long noise = Hash.of(seed, number);
      oscillator.start(
          lanes, lane, startsAt, AGE_AT_START, settings.wave, step, settings.sync, noise);
      if (settings.unison > 1) {
        // Unison copies that started in phase would sweep like a flanger at every note.
        oscillator.skip(Hash.unit(seed, number), settings.wave, settings.width);
      }
    }
    oscillator.render(
        lanes, lane, Math.max(0, startsAt), settings.wave, step, settings.sync, settings.width);
    boolean hasEvent = startsAt != NOT_NOW || releasedAt != NOT_NOW || stolenAt != NOT_NOW;
    isStraight = !hasEvent && envelope.isStraight(settings.rates);
    double from = isStraight ? envelope.level() : 1;
    double to = isStraight ? envelope.advance(Block.FRAMES, settings.rates, settings.sustain) : 1;
    double peak = step < Oscillator.NYQUIST ? velocity : 0;
    level = (float) (peak * from);
    levelStep = (float) (peak * (to - from) / Block.FRAMES);
    lanes.level[lane] = settings.hasOwnFilters ? 1 : level;
    lanes.levelStep[lane] = settings.hasOwnFilters ? 0 : levelStep;
  }

  /** Does what {@link SynthVoiceRenderer} cannot: a per-voice filter, and a curved envelope. */
  void finish(VoiceLanes lanes, int lane, SynthSettings settings) {
    if (settings.hasOwnFilters) {
      filter.advance(startsAt != NOT_NOW, Math.max(0, startsAt), isHeld, settings);
      filter.run(lanes, lane, level, levelStep, settings);
    }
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
      double sustain = Maths.mix(settings.previousSustain, settings.sustain, GainRamp.progress(i));
      lanes.rows[i][lane] *= (float) envelope.advance(1, settings.rates, sustain);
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
    pitch.keep(memory);
    filter.keep(memory);
    pan = memory.keep(pan);
    velocity = memory.keep(velocity);
    place = memory.keep(place);
    isHeld = memory.keep(isHeld);
    isStolen = memory.keep(isStolen);
  }
}
