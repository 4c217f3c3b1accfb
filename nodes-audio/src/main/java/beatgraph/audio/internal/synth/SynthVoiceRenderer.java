package beatgraph.audio.internal.synth;

import beatgraph.core.node.Block;
import org.jspecify.annotations.Nullable;

/**
 * The per-sample work of all voices: integrate the wave, filter it, scale it, and mix.
 *
 * <p>With many lanes it goes one sample at a time, in loops simple enough for the JIT to vectorise.
 * With few it goes one lane at a time, with the state in registers. Both do the same arithmetic,
 * bit for bit.
 */
final class SynthVoiceRenderer {
  /** From this many lanes on, the vectorised loops repay their overhead. */
  private static final int MANY = 32;

  private SynthVoiceRenderer() {}

  /** Turns the rows into finished samples. */
  static void run(VoiceLanes lanes, int count, @Nullable LowPassCoefficients filter) {
    if (count >= MANY) {
      acrossLanes(lanes, count, filter);
    } else {
      alongTime(lanes, count, filter);
    }
  }

  static void acrossLanes(VoiceLanes lanes, int count, @Nullable LowPassCoefficients filter) {
    for (int i = 0; i < Block.FRAMES; i++) {
      float[] row = lanes.rows[i];
      sum(row, lanes.wave, lanes.slope, count);
      if (filter == null) {
        System.arraycopy(lanes.wave, 0, row, 0, count);
      } else {
        filter(
            row,
            lanes.wave,
            lanes.band,
            lanes.low,
            filter.keep[i],
            filter.cross[i],
            filter.feed[i],
            count);
      }
      scale(row, lanes.level, lanes.levelStep, count);
    }
  }

  private static void sum(float[] row, float[] wave, float[] slope, int count) {
    for (int lane = 0; lane < count; lane++) {
      wave[lane] += row[lane] + slope[lane];
    }
  }

  private static void filter(
      float[] row,
      float[] wave,
      float[] band,
      float[] low,
      float keep,
      float cross,
      float feed,
      int count) {
    for (int lane = 0; lane < count; lane++) {
      float oldBand = band[lane];
      float oldLow = low[lane];
      float error = wave[lane] - oldLow;
      float newLow = oldLow + cross * oldBand + feed * error;
      band[lane] = keep * oldBand + cross * error;
      low[lane] = newLow;
      row[lane] = (oldLow + newLow) * 0.5f;
    }
  }

  private static void scale(float[] row, float[] level, float[] step, int count) {
    for (int lane = 0; lane < count; lane++) {
      float now = level[lane] + step[lane];
      level[lane] = now;
      row[lane] *= now;
    }
  }

  static void alongTime(VoiceLanes lanes, int count, @Nullable LowPassCoefficients filter) {
    if (filter == null) {
      for (int lane = 0; lane < count; lane++) {
        unfiltered(lanes, lane);
      }
    } else {
      for (int lane = 0; lane < count; lane += 2) {
        filteredPair(lanes, lane, lane + 1, filter);
      }
    }
  }

  private static void unfiltered(VoiceLanes lanes, int lane) {
    float wave = lanes.wave[lane];
    float slope = lanes.slope[lane];
    float level = lanes.level[lane];
    float step = lanes.levelStep[lane];
    for (int i = 0; i < Block.FRAMES; i++) {
      float[] row = lanes.rows[i];
      wave += row[lane] + slope;
      level += step;
      row[lane] = wave * level;
    }
  }

  /** A filter depends on its own last sample, so two are interleaved to hide that latency. */
  private static void filteredPair(VoiceLanes lanes, int a, int b, LowPassCoefficients filter) {
    float waveA = lanes.wave[a];
    float waveB = lanes.wave[b];
    float slopeA = lanes.slope[a];
    float slopeB = lanes.slope[b];
    float bandA = lanes.band[a];
    float bandB = lanes.band[b];
    float lowA = lanes.low[a];
    float lowB = lanes.low[b];
    float levelA = lanes.level[a];
    float levelB = lanes.level[b];
    float stepA = lanes.levelStep[a];
    float stepB = lanes.levelStep[b];
    for (int i = 0; i < Block.FRAMES; i++) {
      float[] row = lanes.rows[i];
      float keep = filter.keep[i];
      float cross = filter.cross[i];
      float feed = filter.feed[i];
      waveA += row[a] + slopeA;
      waveB += row[b] + slopeB;
      float errorA = waveA - lowA;
      float errorB = waveB - lowB;
      float newLowA = lowA + cross * bandA + feed * errorA;
      float newLowB = lowB + cross * bandB + feed * errorB;
      bandA = keep * bandA + cross * errorA;
      bandB = keep * bandB + cross * errorB;
      levelA += stepA;
      levelB += stepB;
      row[a] = (lowA + newLowA) * 0.5f * levelA;
      row[b] = (lowB + newLowB) * 0.5f * levelB;
      lowA = newLowA;
      lowB = newLowB;
    }
    lanes.band[a] = bandA;
    lanes.band[b] = bandB;
    lanes.low[a] = lowA;
    lanes.low[b] = lowB;
  }

  /** Sums the lanes in order, four samples at once to break the chain of dependent additions. */
  static void mix(
      VoiceLanes lanes,
      int count,
      float[] leftGains,
      float[] rightGains,
      float[] left,
      float[] right) {
    for (int i = 0; i < Block.FRAMES; i += 4) {
      float[] row0 = lanes.rows[i];
      float[] row1 = lanes.rows[i + 1];
      float[] row2 = lanes.rows[i + 2];
      float[] row3 = lanes.rows[i + 3];
      float left0 = 0;
      float left1 = 0;
      float left2 = 0;
      float left3 = 0;
      float right0 = 0;
      float right1 = 0;
      float right2 = 0;
      float right3 = 0;
      for (int lane = 0; lane < count; lane++) {
        float toLeft = leftGains[lane];
        float toRight = rightGains[lane];
        left0 += row0[lane] * toLeft;
        left1 += row1[lane] * toLeft;
        left2 += row2[lane] * toLeft;
        left3 += row3[lane] * toLeft;
        right0 += row0[lane] * toRight;
        right1 += row1[lane] * toRight;
        right2 += row2[lane] * toRight;
        right3 += row3[lane] * toRight;
      }
      left[i] = left0;
      left[i + 1] = left1;
      left[i + 2] = left2;
      left[i + 3] = left3;
      right[i] = right0;
      right[i + 1] = right1;
      right[i + 2] = right2;
      right[i + 3] = right3;
    }
  }
}
