package beatgraph.gfx.internal.shader;

import beatgraph.core.math.Maths;
import beatgraph.core.node.HeardIn;
import beatgraph.gfx.internal.audio.MagnitudeSpectrum;
import beatgraph.gfx.internal.audio.RecentSamples;
import beatgraph.gfx.internal.pipeline.pass.DataTexture;
import java.util.function.DoubleSupplier;

/** The audio textures of Shadertoy and ISF. */
final class SoundTextures {
  private static final int WINDOW = 2048;
  private static final int SHADERTOY_WIDTH = 512;
  private static final double SHADERTOY_SMOOTHING = 0.8;
  private static final int SHADERTOY_UPDATE_RATE = 60;
  private static final double ISF_DECIBELS = 60;

  private SoundTextures() {}

  /**
   * Returns Shadertoy's spectrum and waveform. Shadertoy smooths over all past frames; this smooths
   * only over the recorded history, so that a seek gives the same picture.
   */
  static DataTexture shadertoy(HeardIn sound, DoubleSupplier seconds, int sampleRate) {
    int hop = sampleRate / SHADERTOY_UPDATE_RATE;
    int updates = 1 + Math.max(0, (int) (HeardIn.REACH * sampleRate - WINDOW) / hop);
    RecentSamples recent = new RecentSamples(sound, seconds, WINDOW + (updates - 1) * hop);
    MagnitudeSpectrum spectrum = new MagnitudeSpectrum(WINDOW);
    double[] smoothed = new double[SHADERTOY_WIDTH];
    return new DataTexture(
        SHADERTOY_WIDTH,
        2,
        table -> {
          if (!recent.update()) {
            return false;
          }
          for (int update = 0; update < updates; update++) {
            spectrum.analyse(recent.mono, update * hop);
            double kept = update == 0 ? 0 : SHADERTOY_SMOOTHING;
            for (int bin = 0; bin < SHADERTOY_WIDTH; bin++) {
              smoothed[bin] = Maths.mix(spectrum.magnitude(bin), smoothed[bin], kept);
            }
          }
          for (int i = 0; i < SHADERTOY_WIDTH; i++) {
            double sample = recent.mono[recent.mono.length - SHADERTOY_WIDTH + i];
            setByte(table, i, 255 * (20 * Math.log10(smoothed[i]) + 100) / 70);
            setByte(table, SHADERTOY_WIDTH + i, 128 * (1 + sample));
          }
          return true;
        });
  }

  private static void setByte(DataTexture table, int texel, double value) {
    double level = Math.floor(Maths.clamp(value, 0, 255)) / 255;
    table.set(texel, level, level, level, 1);
  }

  /** Returns ISF's waveform: a row for each channel, with silence at 0.5. */
  static DataTexture wave(HeardIn sound, DoubleSupplier seconds, int width) {
    RecentSamples recent = new RecentSamples(sound, seconds, width);
    return new DataTexture(
        width,
        2,
        table -> {
          boolean isNew = recent.update();
          for (int i = 0; isNew && i < 2 * width; i++) {
            double level = 0.5 + 0.5 * (i < width ? recent.left : recent.right)[i % width];
            table.set(i, level, level, level, 1);
          }
          return isNew;
        });
  }

  /** Returns ISF's spectrum: a row for each channel, from 0 at -60 dB to 1 at full scale. */
  static DataTexture spectrum(HeardIn sound, DoubleSupplier seconds, int width) {
    RecentSamples recent = new RecentSamples(sound, seconds, WINDOW);
    MagnitudeSpectrum spectrum = new MagnitudeSpectrum(WINDOW);
    double bins = WINDOW / 2.0 / width;
    return new DataTexture(
        width,
        2,
        table -> {
          boolean isNew = recent.update();
          for (int row = 0; isNew && row < 2; row++) {
            spectrum.analyse(row == 0 ? recent.left : recent.right, 0);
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
