package beatgraph.core.internal.plan;

import static beatgraph.core.node.Block.FRAMES;

import beatgraph.core.internal.port.AudioBuffer;
import beatgraph.core.internal.port.NoteBuffer;
import beatgraph.core.internal.port.NoteEvent;
import beatgraph.core.internal.port.SoundHistory;
import beatgraph.core.internal.time.PlanClock;
import beatgraph.core.node.HeardIn;
import beatgraph.core.node.Memory;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The recent past of one audio or notes output: the only route from the music plan to the frame
 * plan.
 *
 * <p>One thread writes, ahead of what is heard, and any reads, behind it; {@code blocksWritten}
 * orders the two. Each lap of a loop is written further on, so that the lap still being heard stays
 * whole.
 */
public final class SoundHistoryBuffer implements SoundHistory {
  private static final double SAMPLE_SECONDS = 2;
  private static final double LEVEL_SECONDS = 20;

  private final int sampleRate;
  private final int lookbackBlocks;
  private final float[] left;
  private final float[] right;

  /** For each block of audio, its peak; for notes, the count before it. */
  private final double[] peakOrNotesBefore;

  /** For each block of audio, its sum of squares; for notes, the count after it. */
  private final double[] squaresOrNotesAfter;

  private final AtomicLong blocksWritten = new AtomicLong();
  private double notes;

  public SoundHistoryBuffer(int sampleRate) {
    this.sampleRate = sampleRate;
    lookbackBlocks = lookbackBlocks(sampleRate);
    left = new float[powerOfTwo(SAMPLE_SECONDS * sampleRate)];
    right = new float[left.length];
    peakOrNotesBefore = new double[powerOfTwo(LEVEL_SECONDS * sampleRate / FRAMES)];
    squaresOrNotesAfter = new double[peakOrNotesBefore.length];
  }

  /** Returns how many blocks a reader can look back. */
  public static int lookbackBlocks(int sampleRate) {
    return (int) Math.ceil(HeardIn.REACH * sampleRate / FRAMES) + 2;
  }

  public void restart() {
    notes = 0;
    blocksWritten.set(0);
  }

  public void write(long block, AudioBuffer audio) {
    System.arraycopy(audio.left, 0, left, sampleAt(block), FRAMES);
    System.arraycopy(audio.right, 0, right, sampleAt(block), FRAMES);
    int peakBits = 0;
    double squares = 0;
    for (int i = 0; i < FRAMES; i++) {
      float l = audio.left[i];
      float r = audio.right[i];
      // Magnitudes order as their bits do, and whole numbers compare faster.
      peakBits = Math.max(peakBits, Float.floatToRawIntBits(l) & Integer.MAX_VALUE);
      peakBits = Math.max(peakBits, Float.floatToRawIntBits(r) & Integer.MAX_VALUE);
      squares += (double) l * l + (double) r * r;
    }
    publish(block, Float.intBitsToFloat(peakBits), squares);
  }

  /** Records note starts. Where a block has any, {@code left} counts them up to each sample. */
  public void write(long block, NoteBuffer events) {
    int starts = 0;
    if (events.size > 0) {
      int next = 0;
      for (int offset = 0; offset < FRAMES; offset++) {
        for (; next < events.size && events.offsets[next] == offset; next++) {
          starts += events.events[next] == NoteEvent.ON ? 1 : 0;
        }
        left[sampleAt(block) + offset] = starts;
      }
    }
    publish(block, notes, notes + starts);
    notes += starts;
  }

  private void publish(long block, double firstValue, double secondValue) {
    peakOrNotesBefore[levelAt(block)] = firstValue;
    squaresOrNotesAfter[levelAt(block)] = secondValue;
    blocksWritten.lazySet(block + 1);
  }

  @Override
  public double notesAt(PlanClock now) {
    long block = now.sample() / FRAMES + now.loopShift();
    long end = blocksWritten.get();
    if (block >= end) {
      return end > now.loopShift() ? squaresOrNotesAfter[levelAt(end - 1)] : 0;
    }
    double before = peakOrNotesBefore[levelAt(block)];
    double after = squaresOrNotesAfter[levelAt(block)];
    return Math.min(after, before + left[sampleAt(block) + (int) (now.sample() % FRAMES)]);
  }

  @Override
  public double peak(PlanClock now, double seconds) {
    long end = endOfAudible(now);
    double peak = 0;
    for (long block = Math.max(now.loopShift(), end - blocksIn(seconds)); block < end; block++) {
      double level = peakOrNotesBefore[levelAt(block)];
      peak = level > peak ? level : peak;
    }
    return peak;
  }

  @Override
  public double rms(PlanClock now, double seconds) {
    long end = endOfAudible(now);
    int blocks = blocksIn(seconds);
    double squares = 0;
    for (long block = Math.max(now.loopShift(), end - blocks); block < end; block++) {
      squares += squaresOrNotesAfter[levelAt(block)];
    }
    return Math.sqrt(squares / (2 * FRAMES * blocks));
  }

  @Override
  public void copy(PlanClock now, float[] toLeft, float[] toRight) {
    long end = endOfAudible(now);
    long oldest = Math.max(now.loopShift(), end - blocksIn(HeardIn.REACH)) * FRAMES;
    for (int i = 0; i < toLeft.length; i++) {
      long sample = end * FRAMES - toLeft.length + i;
      int at = (int) (sample & (left.length - 1));
      toLeft[i] = sample < oldest ? 0 : left[at];
      toRight[i] = sample < oldest ? 0 : right[at];
    }
  }

  /** Saves or restores all that a reader can reach from this shifted block. */
  public void keep(Memory memory, long end) {
    notes = memory.keep(notes);
    for (long block = end - lookbackBlocks; block < end; block++) {
      peakOrNotesBefore[levelAt(block)] = memory.keep(peakOrNotesBefore[levelAt(block)]);
      squaresOrNotesAfter[levelAt(block)] = memory.keep(squaresOrNotesAfter[levelAt(block)]);
      for (int i = sampleAt(block); i < sampleAt(block) + FRAMES; i++) {
        left[i] = memory.keep(left[i]);
        right[i] = memory.keep(right[i]);
      }
    }
    blocksWritten.set(end);
  }

  private long endOfAudible(PlanClock now) {
    return Math.min(now.sample() / FRAMES + now.loopShift(), blocksWritten.get());
  }

  private int blocksIn(double seconds) {
    return (int) Math.max(1, Math.ceil(Math.min(seconds, HeardIn.REACH) * sampleRate / FRAMES));
  }

  private int sampleAt(long block) {
    return (int) (block * FRAMES & (left.length - 1));
  }

  private int levelAt(long block) {
    return (int) (block & (peakOrNotesBefore.length - 1));
  }

  private static int powerOfTwo(double atLeast) {
    return Integer.highestOneBit((int) atLeast) * 2;
  }
}
