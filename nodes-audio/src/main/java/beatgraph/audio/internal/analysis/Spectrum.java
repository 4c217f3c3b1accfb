package beatgraph.audio.internal.analysis;

import beatgraph.core.node.HeardIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Setup;

/** Measures one range of frequencies in the sound being heard. */
public final class Spectrum extends Node {
  private static final int SAMPLES = 4096;

  private final HeardIn in = heard("in").required().help("The audio to measure.");
  private final NumberIn from =
      number("from", 20).unit("Hz").atLeast(0).usually(20, 20_000).help("The bottom of the range.");
  private final NumberIn to =
      number("to", 20_000).unit("Hz").atLeast(0).usually(20, 20_000).help("The top of the range.");
  private final NumberOut level =
      numberOut("level").help("The amplitude of a sine with the power that lies in the range.");
  private final NumberOut frequency =
      numberOut("frequency").unit("Hz").help("The strongest frequency in the range.");
  private final NumberOut centroid =
      numberOut("centroid").unit("Hz").help("The centre of the power: the brightness.");

  private SpectrumAnalyzer analyzer = SpectrumAnalyzer.UNPREPARED;

  @Override
  public void prepare(Setup setup) {
    analyzer = new SpectrumAnalyzer(SAMPLES, setup.sampleRate());
  }

  @Override
  public void update() {
    analyzer.analyze(in);
    level.set(analyzer.level(from.get(), to.get()));
    frequency.set(analyzer.strongest(from.get(), to.get()));
    centroid.set(analyzer.centroid(from.get(), to.get()));
  }
}
