package beatgraph.audio.internal.analysis;

import beatgraph.core.graph.Limits;
import beatgraph.core.math.Maths;
import beatgraph.core.node.HeardIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Setup;
import beatgraph.core.node.Stateful;
import beatgraph.core.node.TriggerOut;
import java.util.Arrays;

/** Detects onsets by spectral flux: how far the bands rise above their own recent peaks. */
public final class Onsets extends Node implements Stateful {
  private static final int SAMPLES = 1024;
  private static final int TICKS_AN_ANALYSIS = 4;
  private static final int BANDS = 12;

  /** A band's peak falls to half in about 60 ms, too slowly for a steady sound to ripple past. */
  private static final double PEAK_KEEPS = 0.94;

  /** A rise must stand out from this level, -54 dB. */
  private static final double FLOOR = 0.002;

  private final HeardIn in = heard("in").required().help("The audio to listen to.");
  private final NumberIn from =
      number("from", 30)
          .unit("Hz")
          .atLeast(1)
          .usually(20, 20_000)
          .help("The lowest frequency to listen to.");
  private final NumberIn to =
      number("to", 16_000).unit("Hz").atLeast(1).usually(20, 20_000).help("The highest.");
  private final NumberIn threshold =
      number("threshold", 0.2).range(0.01, 1).help("The strength at which it fires.");
  private final NumberIn gap =
      number("gap", 0.06)
          .unit("s")
          .atLeast(0)
          .usually(0, 0.5)
          .help("The least time between two onsets.");
  private final TriggerOut trigger = triggerOut("trigger").help("Fires at each onset.");
  private final NumberOut strength =
      numberOut("strength").help("The share of the sound that is new, from 0 to 1.");

  private final double[] peaks = new double[BANDS];
  private SpectrumAnalyzer analyzer = SpectrumAnalyzer.UNPREPARED;
  private int ticks;
  private double sinceLast;

  @Override
  public void prepare(Setup setup) {
    analyzer = new SpectrumAnalyzer(SAMPLES, setup.sampleRate());
  }

  @Override
  public void start() {
    Arrays.fill(peaks, 0);
    ticks = 0;
    sinceLast = Limits.SECONDS;
    trigger.setCount(0);
    strength.set(0);
  }

  @Override
  public void tick(double seconds) {
    sinceLast += seconds;
    ticks = (ticks + 1) % TICKS_AN_ANALYSIS;
    if (ticks == 0) {
      boolean wasBelow = strength.get() < threshold.get();
      strength.set(flux());
      if (wasBelow && strength.get() >= threshold.get() && sinceLast >= gap.get()) {
        trigger.fire();
        sinceLast = 0;
      }
    }
  }

  private double flux() {
    analyzer.analyze(in);
    double widening = Maths.pow(to.get() / from.get(), 1.0 / BANDS);
    double bottom = from.get();
    double rise = 0;
    double sum = FLOOR;
    for (int band = 0; band < BANDS; band++) {
      double level = analyzer.level(bottom, bottom * widening);
      rise += Math.max(0, level - peaks[band]);
      sum += level;
      peaks[band] = Maths.flushTiny(Math.max(level, peaks[band] * PEAK_KEEPS));
      bottom *= widening;
    }
    return rise / sum;
  }

  @Override
  public void keep(Memory memory) {
    memory.keep(peaks);
    ticks = memory.keep(ticks);
    sinceLast = memory.keep(sinceLast);
  }
}
