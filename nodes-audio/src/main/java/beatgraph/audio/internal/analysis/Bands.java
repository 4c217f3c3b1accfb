package beatgraph.audio.internal.analysis;

import beatgraph.core.node.HeardIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Setup;

/** Measures the bass, middle and treble of the sound being heard. A sine reads as its amplitude. */
public final class Bands extends Node {
  private static final int SAMPLES = 2048;

  private final HeardIn in = heard("in").required().help("The audio to measure.");
  private final NumberIn low =
      number("low", 200).unit("Hz").atLeast(0).usually(50, 1000).help("Where the bass ends.");
  private final NumberIn high =
      number("high", 3000)
          .unit("Hz")
          .atLeast(0)
          .usually(1000, 10_000)
          .help("Where the treble starts.");
  private final NumberOut bass = numberOut("bass").help("The level below low.");
  private final NumberOut middle = numberOut("middle").help("The level between low and high.");
  private final NumberOut treble = numberOut("treble").help("The level above high.");

  private SpectrumAnalyzer analyzer = SpectrumAnalyzer.UNPREPARED;

  @Override
  public void prepare(Setup setup) {
    analyzer = new SpectrumAnalyzer(SAMPLES, setup.sampleRate());
  }

  @Override
  public void update() {
    analyzer.analyze(in);
    bass.set(analyzer.level(0, low.get()));
    middle.set(analyzer.level(low.get(), high.get()));
    treble.set(analyzer.level(high.get(), Double.POSITIVE_INFINITY));
  }
}
