package beatgraph.gfx.internal.effects.visualizer;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Clock;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.audio.MagnitudeSpectrum;
import beatgraph.gfx.internal.audio.RecentSamples;
import beatgraph.gfx.internal.pipeline.pass.DataTexture;
import beatgraph.gfx.internal.pipeline.pass.QuadEffect;

/** The spectrum as bars, on a logarithmic axis. */
public final class SpectrumBars extends QuadEffect {
  private static final int MOST_BARS = 512;
  private static final double WINDOW_SECONDS = 0.11;

  /** Earlier windows, at this spacing, let a bar fall slowly without keeping state. */
  private static final double HOP_SECONDS = 0.025;

  private static final int HOPS = 3;
  private static final double SINK_DECIBELS = 4;

  private final Clock clock = clock();
  private final NumberIn bars =
      uniform(
          number("bars", 48)
              .whole()
              .range(1, MOST_BARS)
              .usually(8, 128)
              .help("How many there are."));
  private final NumberIn from =
      number("from", 40)
          .unit("Hz")
          .range(1, 96_000)
          .usually(20, 500)
          .help("The frequency at the left edge.");
  private final NumberIn to =
      number("to", 16_000)
          .unit("Hz")
          .range(1, 96_000)
          .usually(1000, 20_000)
          .help("The frequency at the right edge.");
  private final NumberIn range =
      number("range", 66)
          .unit("dB")
          .range(1, 200)
          .usually(30, 100)
          .help("How far below full scale the bars begin.");

  /** Declares the ports. */
  public SpectrumBars() {
    super("spectrumBars.glsl", true);
    intensity.help("How brightly they burn.");
    uniform(
        number("height", 1)
            .range(0.001, 10)
            .usually(0, 1)
            .help("A full bar's height, in frame heights."));
    uniform(number("gap", 0.25).range(0, 1).help("The part of a bar's place that stays empty."));
    uniform(color("color", 0.1, 0.55, 1, 1).help("Their colour at the bottom."));
    uniform(color("accent", 1, 0.2, 0.55, 1).help("Their colour at the top."));
    uniform(
        color("background", 0.008, 0.006, 0.03, 1)
            .help("What lies behind it while over is unwired. It may be transparent."));
  }

  @Override
  public void prepare(Setup setup) {
    int size = Integer.highestOneBit((int) (WINDOW_SECONDS * setup.sampleRate()));
    int hop = (int) (HOP_SECONDS * setup.sampleRate());
    RecentSamples recent = new RecentSamples(sound(), clock::seconds, size + HOPS * hop);
    MagnitudeSpectrum spectrum = new MagnitudeSpectrum(size);
    double binsAHertz = (double) size / setup.sampleRate();
    table(
        "levels",
        new DataTexture(
            MOST_BARS,
            1,
            table -> {
              boolean isNew = recent.update();
              for (int age = 0; isNew && age <= HOPS; age++) {
                spectrum.analyse(recent.mono, (HOPS - age) * hop);
                for (int bar = 0; bar < bars.get(); bar++) {
                  double decibels =
                      spectrum.decibels(edge(bar) * binsAHertz, edge(bar + 1) * binsAHertz);
                  double level = 1 + (decibels - age * SINK_DECIBELS) / range.get();
                  table.set(bar, Math.max(level, age == 0 ? 0 : table.values()[4 * bar]), 0, 0, 0);
                }
              }
              return isNew;
            }));
    super.prepare(setup);
  }

  private double edge(int bar) {
    return from.get() * Maths.pow(to.get() / from.get(), bar / bars.get());
  }
}
