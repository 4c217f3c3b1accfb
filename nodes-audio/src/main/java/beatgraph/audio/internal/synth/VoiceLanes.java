package beatgraph.audio.internal.synth;

import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;

/**
 * The per-sample state of all voices, as a structure of arrays: one array for each variable, and
 * one index, or lane, for each voice. The lanes in use come first, so an idle voice costs nothing.
 *
 * <p>Oscillators write into {@link #rows} how each sample differs from the one before, leaving out
 * a steady slope. {@link SynthVoiceRenderer} then turns the rows, in place, into finished samples.
 */
final class VoiceLanes {
  /** The rows past a block's end, which hold what spills into the next. */
  private static final int SPILL = 4;

  private static final float INAUDIBLE = 1e-15f;

  /** A row of lanes for each sample. */
  final float[][] rows;

  final float[] wave;
  final float[] slope;
  final float[] band;
  final float[] low;
  final float[] level;
  final float[] levelStep;
  private final float[] silence;

  /** Has room for a silent lane after the last, as the renderer may take lanes in pairs. */
  VoiceLanes(int capacity) {
    int width = capacity + 1;
    rows = new float[Block.FRAMES + SPILL][width];
    wave = new float[width];
    slope = new float[width];
    band = new float[width];
    low = new float[width];
    level = new float[width];
    levelStep = new float[width];
    silence = new float[width];
  }

  void add(int sample, int lane, double difference) {
    rows[sample][lane] += (float) difference;
  }

  /**
   * Sets a lane's slope, starting two samples after an offset. It also resets the running sum from
   * the wave's value just before that, so rounding errors never build up.
   */
  void setSlope(int lane, int offset, double value, double newSlope) {
    float oldSlope = slope[lane];
    if (offset == 0) {
      double toCome = 2.0 * oldSlope;
      for (int sample = 0; sample < SPILL; sample++) {
        toCome += rows[sample][lane];
      }
      wave[lane] = (float) (value - toCome);
    }
    slope[lane] = (float) newSlope;
    if (slope[lane] != oldSlope) {
      for (int sample = 0; sample < offset + 2; sample++) {
        rows[sample][lane] += oldSlope - slope[lane];
      }
    }
  }

  /** Readies the lanes for the next block, and flushes what would turn denormal. */
  void advance(int count) {
    // With Arrays.fill in this loop, the JIT takes a third of a second to compile it.
    for (int sample = 0; sample < rows.length; sample++) {
      float[] from = sample < SPILL ? rows[Block.FRAMES + sample] : silence;
      System.arraycopy(from, 0, rows[sample], 0, count);
    }
    flush(count);
  }

  private void flush(int count) {
    for (int lane = 0; lane < count; lane++) {
      band[lane] = Math.abs(band[lane]) < INAUDIBLE ? 0 : band[lane];
      low[lane] = Math.abs(low[lane]) < INAUDIBLE ? 0 : low[lane];
    }
  }

  /** Moves a lane's state to another, between blocks, and empties it. */
  void move(int from, int to) {
    for (int sample = 0; sample < SPILL; sample++) {
      rows[sample][to] = rows[sample][from];
    }
    slope[to] = slope[from];
    band[to] = band[from];
    low[to] = low[from];
    clear(from);
  }

  /** Empties a lane, between blocks. */
  void clear(int lane) {
    for (int sample = 0; sample < SPILL; sample++) {
      rows[sample][lane] = 0;
    }
    wave[lane] = 0;
    slope[lane] = 0;
    band[lane] = 0;
    low[lane] = 0;
  }

  void keep(Memory memory) {
    for (int sample = 0; sample < SPILL; sample++) {
      memory.keep(rows[sample]);
    }
    memory.keep(wave);
    memory.keep(slope);
    memory.keep(band);
    memory.keep(low);
  }
}
