package beatgraph.audio.spectrogram;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.internal.signal.PowerSpectrum;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A sound's power on a grid about as fine as hearing resolves: frames by bands of two semitones.
 */
final class PowerGrid {
  static final int RATE = 48_000;
  static final int WINDOW = 2048;
  static final int HOP = 256;
  static final double BIN_HERTZ = (double) RATE / WINDOW;

  /** The first bin of each band, and the end of the last. */
  private static final int[] EDGES =
      IntStream.iterate(
              1, bin -> bin < WINDOW / 2, bin -> Math.max(bin + 1, (int) Math.round(bin * 1.1225)))
          .toArray();

  static final int BANDS = EDGES.length - 1;

  /** By frame and band. Frame n is centred on sample n times the hop. */
  final double[][] power;

  PowerGrid(int frames) {
    power = new double[frames][BANDS];
  }

  static int edge(int band) {
    return EDGES[band];
  }

  static int bandOf(int bin) {
    int found = Arrays.binarySearch(EDGES, bin);
    return Math.max(0, Math.min(BANDS - 1, found >= 0 ? found : -found - 2));
  }

  static double seconds(double frame) {
    return frame * HOP / RATE;
  }

  /**
   * Measures a sound, with the first of these frames at that frame of it.
   *
   * @param bins if not null, takes each frame's bins too
   */
  PowerGrid measure(Waveform waveform, int first, float @Nullable [][] bins) {
    PowerSpectrum spectrum = new PowerSpectrum(WINDOW);
    for (int frame = 0; frame < power.length; frame++) {
      spectrum.measure(waveform.left(), waveform.right(), (first + frame) * HOP - WINDOW / 2);
      for (int band = 0; band < BANDS; band++) {
        power[frame][band] = Arrays.stream(spectrum.bins, EDGES[band], EDGES[band + 1]).sum();
      }
      for (int bin = 0; bins != null && bin < spectrum.bins.length; bin++) {
        bins[frame][bin] = (float) spectrum.bins[bin];
      }
    }
    return this;
  }
}
