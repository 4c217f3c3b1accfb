package beatgraph.audio.spectrogram;

import beatgraph.audio.file.Waveform;

/** A recording, what has been drawn of it, and so what is still missing. */
final class Residual {
  final PowerGrid wanted;
  final PowerGrid drawn;
  final float[][] bins;
  final double seconds;

  Residual(Waveform recording) {
    wanted = new PowerGrid(recording.frames() / PowerGrid.HOP + 1);
    drawn = new PowerGrid(frames());
    bins = new float[frames()][PowerGrid.WINDOW / 2];
    seconds = recording.seconds();
    wanted.measure(recording, 0, bins);
  }

  int frames() {
    return wanted.power.length;
  }

  /** Loudness grows far more slowly than power, which keeps the bass from taking every stroke. */
  private static double loudness(double power) {
    return Math.sqrt(Math.sqrt(power));
  }

  double missing(int frame, int band) {
    return Math.max(0, wanted.power[frame][band] - drawn.power[frame][band]);
  }

  double missingInBin(int frame, int bin) {
    int band = PowerGrid.bandOf(bin);
    return bins[frame][bin]
        * missing(frame, band)
        / (wanted.power[frame][band] + Double.MIN_NORMAL);
  }

  double missingLoudness(int frame, int band) {
    return loudness(wanted.power[frame][band]) - loudness(drawn.power[frame][band]);
  }

  /** Returns how much more power in a cell would lower the squared error in loudness. */
  double gain(int frame, int band, double added) {
    double before = missingLoudness(frame, band);
    double after = loudness(wanted.power[frame][band]) - loudness(drawn.power[frame][band] + added);
    return before * before - after * after;
  }
}
