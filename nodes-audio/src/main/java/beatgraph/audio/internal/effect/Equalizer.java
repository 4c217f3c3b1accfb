package beatgraph.audio.internal.effect;

import beatgraph.core.node.Block;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Ports;
import beatgraph.core.node.Setup;

/** A parametric equaliser. */
public final class Equalizer extends SoundEffect {
  private final ListIn<EqualizerBand> bands =
      list("bands", EqualizerBand::new).help("The bands, each [frequency, gain, q, shape].");
  private double sampleRate;

  private enum BandShape {
    BELL,
    LOW_SHELF,
    HIGH_SHELF
  }

  private static final class EqualizerBand extends Ports {
    final NumberIn frequency =
        number("frequency", 1000)
            .unit("Hz")
            .atLeast(1)
            .usually(20, 20_000)
            .required()
            .help("The centre of a bell, or where a shelf has half its gain.");
    final NumberIn gain =
        number("gain", 0)
            .unit("dB")
            .range(-60, 60)
            .usually(-18, 18)
            .help("The lift; a cut if negative.");
    final NumberIn q =
        number("q", 0.707).range(0.05, 50).usually(0.3, 10).help("The higher, the narrower.");
    final ChoiceIn<BandShape> shape =
        choice("shape", BandShape.BELL)
            .help("A band round the frequency, or all below or above it.");
    final StereoFilter filter = new StereoFilter();
  }

  @Override
  public void prepare(Setup setup) {
    sampleRate = setup.sampleRate();
  }

  @Override
  public void start() {
    for (int i = 0; i < bands.size(); i++) {
      bands.get(i).filter.clear();
    }
  }

  @Override
  public void render(Block block) {
    passThrough();
    for (int i = 0; i < bands.size(); i++) {
      EqualizerBand band = bands.get(i);
      double frequency = band.frequency.get() / sampleRate;
      if (band.shape.get() == BandShape.BELL) {
        band.filter.coefficients.bell(frequency, band.q.get(), band.gain.get());
      } else {
        band.filter.coefficients.shelf(
            band.shape.get() == BandShape.HIGH_SHELF, frequency, band.q.get(), band.gain.get());
      }
      band.filter.run(out);
    }
  }

  @Override
  public void keep(Memory memory) {
    for (int i = 0; i < bands.size(); i++) {
      bands.get(i).filter.keep(memory);
    }
  }
}
