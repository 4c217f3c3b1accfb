package beatgraph.audio.internal.synth;

import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;

/**
 * A linear attack, then a cubic decay and release, which sound nearly exponential but end exactly
 * on time.
 */
final class AdsrEnvelope {
  private static final int ATTACK = 0;
  private static final int DECAY = 1;
  private static final int SUSTAIN = 2;
  private static final int RELEASE = 3;
  private static final int STOLEN = 4;
  private static final int OVER = 5;

  /** The largest fraction of a curved stage that one linear ramp may approximate. */
  private static final double STRAIGHT_ENOUGH = 1.0 / 32;

  private int stage;
  private double progress;
  private double level;
  private double releasedFrom;

  /** How much of each stage passes in a sample. */
  static final class EnvelopeRates {
    private static final double STEAL_SECONDS = 0.005;

    private double attack;
    private double decay;
    private double release;
    private double steal;

    /** Takes the stages' lengths in seconds. */
    void set(double attackTime, double decayTime, double releaseTime, double sampleRate) {
      attack = 1 / Math.max(1, attackTime * sampleRate);
      decay = 1 / Math.max(1, decayTime * sampleRate);
      release = 1 / Math.max(1, releaseTime * sampleRate);
      steal = Math.max(release, 1 / (STEAL_SECONDS * sampleRate));
    }
  }

  void start() {
    enter(ATTACK);
    level = 0;
  }

  void release() {
    if (stage < RELEASE) {
      enter(RELEASE);
    }
  }

  /** Fades out quickly, because the voice has been stolen. */
  void steal() {
    if (stage < STOLEN) {
      enter(STOLEN);
    }
  }

  double level() {
    return level;
  }

  boolean isOver() {
    return stage == OVER;
  }

  /** Returns whether a linear ramp is accurate enough for the next block. */
  boolean isStraight(EnvelopeRates rates) {
    double stride = Block.FRAMES * rate(rates);
    return progress + stride < 1 && (stage == ATTACK || stride <= STRAIGHT_ENOUGH);
  }

  /** Moves on by some samples, and returns the level there. */
  double advance(int samples, EnvelopeRates rates, double sustain) {
    progress += samples * rate(rates);
    if (progress >= 1) {
      enter(stage >= RELEASE ? OVER : stage + 1);
    }
    double rest = 1 - progress;
    level =
        switch (stage) {
          case ATTACK -> progress;
          case DECAY -> sustain + (1 - sustain) * rest * rest * rest;
          case SUSTAIN -> sustain;
          case RELEASE -> releasedFrom * rest * rest * rest;
          case STOLEN -> releasedFrom * rest * rest * (3 - 2 * rest);
          default -> 0;
        };
    return level;
  }

  private double rate(EnvelopeRates rates) {
    return switch (stage) {
      case ATTACK -> rates.attack;
      case DECAY -> rates.decay;
      case RELEASE -> rates.release;
      case STOLEN -> rates.steal;
      default -> 0;
    };
  }

  private void enter(int next) {
    stage = next;
    progress = 0;
    releasedFrom = level;
  }

  void keep(Memory memory) {
    stage = memory.keep(stage);
    progress = memory.keep(progress);
    level = memory.keep(level);
    releasedFrom = memory.keep(releasedFrom);
  }
}
