package beatgraph.audio.internal.effect;

import beatgraph.audio.internal.signal.FilterCoefficients;
import beatgraph.audio.internal.signal.FilterMode;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;

/** A Butterworth filter, whose last stage can resonate. */
public final class Filter extends SoundEffect {
  /** The dampings of the two stages of a four-pole Butterworth. */
  private static final double FIRST_DAMPING = 2 * Maths.cosTurns(1.0 / 16);

  private static final double SECOND_DAMPING = 2 * Maths.cosTurns(3.0 / 16);

  private final ChoiceIn<FilterMode> mode =
      choice("mode", FilterMode.LOWPASS).help("What it lets through.");
  private final NumberIn cutoff =
      number("cutoff", 1000)
          .unit("Hz")
          .atLeast(0)
          .usually(20, 20_000)
          .help("Where it sets in, or the centre of its band.");
  private final NumberIn resonance =
      number("resonance", 0)
          .range(0, 1)
          .help("Lifts the cutoff's own frequency, from -3 dB to 21 dB, or narrows the band.");
  private final NumberIn poles =
      number("poles", 2)
          .whole()
          .range(2, 4)
          .setting()
          .help("2 falls by 12 dB an octave, and 4 by 24.");

  private final StereoFilter first = new StereoFilter();
  private final StereoFilter last = new StereoFilter();
  private double sampleRate;

  @Override
  public void prepare(Setup setup) {
    sampleRate = setup.sampleRate();
    if (poles.get() == 3) {
      setup.error(poles, "a filter has 2 or 4 poles");
    }
  }

  @Override
  public void start() {
    first.clear();
    last.clear();
  }

  @Override
  public void render(Block block) {
    passThrough();
    double damping = FilterCoefficients.damping(resonance.get());
    if (poles.get() == 4) {
      first.coefficients.filter(mode.get(), cutoff.get() / sampleRate, FIRST_DAMPING);
      first.run(out);
      damping *= SECOND_DAMPING / Math.sqrt(2);
    }
    last.coefficients.filter(mode.get(), cutoff.get() / sampleRate, damping);
    last.run(out);
  }

  @Override
  public void keep(Memory memory) {
    first.keep(memory);
    last.keep(memory);
  }
}
