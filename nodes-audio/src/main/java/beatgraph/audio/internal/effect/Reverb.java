package beatgraph.audio.internal.effect;

import beatgraph.audio.internal.signal.Decibels;
import beatgraph.audio.internal.signal.DelayLine;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A feedback delay network: sixteen lines that a Hadamard matrix mixes into each other. The matrix
 * loses nothing, so each line's gain, set from its length, alone gives the decay time.
 */
public final class Reverb extends SoundEffect {
  private static final int LINES = 16;
  private static final double SHORTEST_LINE = 0.023;
  private static final double LINE_OCTAVES = 2;
  private static final double LONGEST_PRE_DELAY = 0.25;

  /**
   * All-pass filters, left and right in turn, that diffuse an attack before it enters the lines.
   */
  private static final double[] DIFFUSER_SECONDS = {
    0.0031, 0.0037, 0.0053, 0.0047, 0.0083, 0.0097, 0.0139, 0.0127
  };

  private static final float DIFFUSION = 0.62f;

  /** Damping is measured at this frequency. */
  private static final double TREBLE_HERTZ = 6000;

  private final NumberIn decay =
      number("decay", 2)
          .unit("s")
          .range(0.1, 100)
          .usually(0.3, 10)
          .help("The time to fall by 60 dB.");
  private final NumberIn damping =
      number("damping", 0.5)
          .range(0, 0.9)
          .help("The fraction by which the decay time is shorter at 6 kHz.");
  private final NumberIn size =
      number("size", 1).range(0.25, 4).setting().help("Scales the distances between walls.");
  private final NumberIn preDelay =
      number("preDelay", 0)
          .unit("s")
          .range(0, LONGEST_PRE_DELAY)
          .setting()
          .help("A wait before the room answers.");
  private final NumberIn dry = dryLevel();
  private final NumberIn wet = wetLevel(0.25);

  private final int[] lengths = new int[LINES + DIFFUSER_SECONDS.length + 2];
  private final DelayLine[] lines = new DelayLine[lengths.length];
  private final float[][] rows = new float[LINES][Block.FRAMES];
  private final float[][] diffused = new float[2][Block.FRAMES];
  private final float[] gains = new float[LINES];
  private final float[] poles = new float[LINES];
  private final float[] lowPassStates = new float[LINES];
  private double sampleRate;
  private double tunedDecay;
  private double tunedDamping;
  private float inputGain;

  @Override
  public void prepare(Setup setup) {
    sampleRate = setup.sampleRate();
    for (int i = 0; i < LINES; i++) {
      double seconds = size.get() * SHORTEST_LINE * Maths.exp2(LINE_OCTAVES * i / (LINES - 1));
      // Lengths with no common factor keep echoes from piling up.
      lengths[i] =
          BigInteger.valueOf((long) (seconds * sampleRate) + Block.FRAMES)
              .nextProbablePrime()
              .intValue();
    }
    for (int i = 0; i < DIFFUSER_SECONDS.length; i++) {
      lengths[LINES + i] = (int) (DIFFUSER_SECONDS[i] * sampleRate);
    }
    Arrays.fill(
        lengths, lengths.length - 2, lengths.length, 1 + (int) (preDelay.get() * sampleRate));
    Arrays.setAll(lines, i -> new DelayLine(lengths[i]));
  }

  @Override
  public void start() {
    for (DelayLine line : lines) {
      line.clear();
    }
    Arrays.fill(lowPassStates, 0);
  }

  @Override
  public void render(Block block) {
    if (decay.get() != tunedDecay || damping.get() != tunedDamping) {
      tune();
    }
    diffuse(in.left(), 0);
    diffuse(in.right(), 1);
    Arrays.fill(out.left(), 0);
    Arrays.fill(out.right(), 0);
    for (int line = 0; line < LINES; line++) {
      readLine(line);
    }
    mixHadamard();
    for (int line = 0; line < LINES; line++) {
      float gain = line % 3 == 0 ? -inputGain : inputGain;
      for (int i = 0; i < Block.FRAMES; i++) {
        lines[line].write(rows[line][i] * 0.25f + diffused[line % 2][i] * gain);
      }
    }
    blend(dry, wet);
  }

  private void tune() {
    tunedDecay = decay.get();
    tunedDamping = damping.get();
    double cosine = Maths.cosTurns(Math.min(0.5, TREBLE_HERTZ / sampleRate));
    double kept = 0;
    for (int line = 0; line < LINES; line++) {
      double loss = -60 * lengths[line] / (tunedDecay * sampleRate);
      gains[line] = (float) Decibels.toAmplitude(loss);
      kept += gains[line] * gains[line] / LINES;
      // The one-pole low-pass that has this power gain at the treble frequency.
      double treble = Decibels.toAmplitude(2 * loss * tunedDamping / (1 - tunedDamping));
      double half = (1 - treble * cosine) / (1 - treble);
      poles[line] = treble > 1 - 1e-9 ? 0 : (float) (half - Math.sqrt(half * half - 1));
    }
    // A long room is no louder than a short one.
    inputGain = (float) Math.sqrt((1 - kept) / LINES);
  }

  private void diffuse(float[] samples, int side) {
    int wait = lengths.length - 2 + side;
    for (int i = 0; i < Block.FRAMES; i++) {
      lines[wait].write(samples[i]);
      diffused[side][i] = lines[wait].back(lengths[wait]);
    }
    for (int stage = LINES + side; stage < lengths.length - 2; stage += 2) {
      for (int i = 0; i < Block.FRAMES; i++) {
        float delayed = lines[stage].back(lengths[stage]);
        float inner = diffused[side][i] + DIFFUSION * delayed;
        lines[stage].write(inner);
        diffused[side][i] = delayed - DIFFUSION * inner;
      }
    }
  }

  /** Reads a block from a line, and adds it to both outputs with signs that decorrelate them. */
  private void readLine(int line) {
    float[] left = out.left();
    float[] right = out.right();
    float toLeft = (line & 2) == 0 ? 1 : -1;
    float toRight = (line & 4) == 0 ? 1 : -1;
    float pole = poles[line];
    float feed = gains[line] * (1 - pole);
    float state = lowPassStates[line];
    for (int i = 0; i < Block.FRAMES; i++) {
      float sample = lines[line].back(lengths[line] - i);
      left[i] += toLeft * sample;
      right[i] += toRight * sample;
      state = feed * sample + pole * state;
      rows[line][i] = state;
    }
    lowPassStates[line] = (float) Maths.flushTiny(state);
  }

  private void mixHadamard() {
    for (int bit = 1; bit < LINES; bit *= 2) {
      for (int line = 0; line < LINES; line++) {
        if ((line & bit) == 0) {
          butterfly(rows[line], rows[line + bit]);
        }
      }
    }
  }

  private static void butterfly(float[] a, float[] b) {
    for (int i = 0; i < Block.FRAMES; i++) {
      float sum = a[i] + b[i];
      b[i] = a[i] - b[i];
      a[i] = sum;
    }
  }

  @Override
  public void keep(Memory memory) {
    for (DelayLine line : lines) {
      line.keep(memory);
    }
    memory.keep(lowPassStates);
  }
}
