package beatgraph.gfx.internal.nodes.shader;

import beatgraph.core.math.Maths;
import beatgraph.core.node.HeardIn;
import beatgraph.gfx.internal.pass.Table;
import beatgraph.gfx.internal.sound.Listener;
import beatgraph.gfx.internal.sound.Spectrum;
import java.util.function.DoubleSupplier;

/** Sound as the textures that other hosts make of it. */
final class SoundTables {
  private static final int WINDOW = 2048;
  private static final int TOY_WIDTH = 512;
  private static final double TOY_SMOOTHING = 0.8;
  private static final int TOY_UPDATES_A_SECOND = 60;
  private static final double ISF_DECIBELS = 60;

  private SoundTables() {}

  /**
   * Returns Shadertoy's spectrum and waveform. Its smoothing reaches back for ever; ours goes as
   * far as can be heard, so that a seek gives the same picture.
   */
  static Table shadertoy(HeardIn sound, DoubleSupplier seconds, int sampleRate) {
    int hop = sampleRate / TOY_UPDATES_A_SECOND;
    int updates = 1 + Math.max(0, (int) (HeardIn.REACH * sampleRate - WINDOW) / hop);
    Listener listener = new Listener(sound, seconds, WINDOW + (updates - 1) * hop);
    Spectrum spectrum = new Spectrum(WINDOW);
    double[] smoothed = new double[TOY_WIDTH];
    return new Table(
        TOY_WIDTH,
        2,
        table -> {
          if (!listener.listen()) {
            return false;
          }
          for (int update = 0; update < updates; update++) {
            spectrum.analyse(listener.mono, update * hop);
            double kept = update == 0 ? 0 : TOY_SMOOTHING;
            for (int bin = 0; bin < TOY_WIDTH; bin++) {
              smoothed[bin] = Maths.mix(spectrum.magnitude(bin), smoothed[bin], kept);
            }
          }
          for (int i = 0; i < TOY_WIDTH; i++) {
            double sample = listener.mono[listener.mono.length - TOY_WIDTH + i];
            setByte(table, i, 255 * (20 * Math.log10(smoothed[i]) + 100) / 70);
            setByte(table, TOY_WIDTH + i, 128 * (1 + sample));
          }
          return true;
        });
  }

  private static void setByte(Table table, int texel, double value) {
    double level = Math.floor(Maths.clamp(value, 0, 255)) / 255;
    table.set(texel, level, level, level, 1);
  }

  /** Returns ISF's waveform: a row for each channel, with silence at 0.5. */
  static Table wave(HeardIn sound, DoubleSupplier seconds, int width) {
    Listener listener = new Listener(sound, seconds, width);
    return new Table(
        width,
        2,
        table -> {
          boolean isNew = listener.listen();
          for (int i = 0; isNew && i < 2 * width; i++) {
            double level = 0.5 + 0.5 * (i < width ? listener.left : listener.right)[i % width];
            table.set(i, level, level, level, 1);
          }
          return isNew;
        });
  }

  /** Returns ISF's spectrum: a row for each channel, from 0 at -60 dB to 1 at full scale. */
  static Table spectrum(HeardIn sound, DoubleSupplier seconds, int width) {
    Listener listener = new Listener(sound, seconds, WINDOW);
    Spectrum spectrum = new Spectrum(WINDOW);
    double bins = WINDOW / 2.0 / width;
    return new Table(
        width,
        2,
        table -> {
          boolean isNew = listener.listen();
          for (int row = 0; isNew && row < 2; row++) {
            spectrum.analyse(row == 0 ? listener.left : listener.right, 0);
            for (int i = 0; i < width; i++) {
              double level =
                  Math.max(0, 1 + spectrum.decibels(i * bins, (i + 1) * bins) / ISF_DECIBELS);
              table.set(row * width + i, level, level, level, 1);
            }
          }
          return isNew;
        });
  }
}
