package beatgraph.audio.internal.brush;

import beatgraph.audio.internal.signal.Decibels;
import beatgraph.core.math.Maths;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A stroke prepared for synthesis. It is split into partials: for each harmonic, bands of at most
 * two semitones. Heights are frequencies, in octaves above 1 Hz.
 */
final class PreparedStroke {

  final StrokePath path;
  final double start;
  final double end;
  final int bands;
  final int partials;

  // The changes that a graph's inputs have made.
  double gain = 1;
  double shift;
  double widening = 1;

  private final double width;
  private final double[] times;
  private final double[] heights;
  private final double[] levels;
  private final double[] harmonicHeights;
  private final double[] weights;

  PreparedStroke(StrokePath path) {
    this.path = path;
    start = path.start();
    end = path.end();
    width = path.width();
    times = path.times();
    heights = path.heights();
    levels = path.levels();
    bands = StrokePath.bandsOf(width);
    partials = path.erases() ? 0 : bands * path.harmonics();
    harmonicHeights =
        IntStream.rangeClosed(1, path.harmonics()).mapToDouble(StrokePath::octaves).toArray();
    weights = new double[partials];
    double power =
        IntStream.range(0, bands).mapToDouble(band -> Maths.pow(bandWeight(band), 2)).sum();
    Arrays.setAll(
        weights,
        i ->
            bandWeight(i % bands)
                / Math.sqrt(power)
                * Decibels.toAmplitude(path.tilt() * harmonicHeights[i / bands]));
  }

  private double bandWeight(int band) {
    return profile(2 * across(band)) * Decibels.toAmplitude(path.tilt() * across(band) * width);
  }

  /** Returns where a band's middle lies, from -0.5 at the stroke's lower edge to 0.5. */
  private double across(int band) {
    return (band + 0.5) / bands - 0.5;
  }

  /** Returns the strength from -1 at the lower edge to 1 at the upper. */
  private double profile(double place) {
    return path.profile().applyAsDouble(Math.min(1, Math.abs(place)));
  }

  double weight(int partial) {
    return weights[partial];
  }

  /** Returns a partial's height above the stroke's centre, at a width. */
  double above(int partial, double widthNow) {
    return harmonicHeights[partial / bands] + across(partial % bands) * widthNow;
  }

  double centre(double time) {
    int found = Arrays.binarySearch(times, time);
    int before = Math.max(0, Math.min(times.length - 2, found >= 0 ? found : -found - 2));
    double span = times[before + 1] - times[before];
    double fraction = span > 0 ? Maths.clamp((time - times[before]) / span, 0, 1) : 1;
    return shift + Maths.mix(heights[before], heights[before + 1], fraction);
  }

  double width(double time) {
    return width * widening * roundness(time);
  }

  /** Returns the fraction of its full width that the stroke has at a time. */
  double roundness(double time) {
    double x = 2 * (time - start) / (end - start) - 1;
    return path.isEllipse() ? Math.sqrt(Math.max(0, 1 - x * x)) : 1;
  }

  /** Returns the gain of its attack and release at a time; 0 outside the stroke. */
  double fadeGain(double time) {
    if (time <= start || time >= end) {
      return 0;
    }
    return Math.min(1, (time - start) / path.attack()) * Math.min(1, (end - time) / path.release());
  }

  double level(double time) {
    double place = Maths.clamp((time - start) / (end - start), 0, 1) * (levels.length - 1);
    int before = (int) place;
    return Decibels.toAmplitude(
        Maths.mix(levels[before], levels[Math.min(before + 1, levels.length - 1)], place - before));
  }

  /** Returns how much of a band this stroke covers, given its own centre and width now. */
  double cover(double centreNow, double widthNow, double height, double bandWidth) {
    double covered = 0;
    for (double harmonic : harmonicHeights) {
      double distance = height - centreNow - harmonic;
      double overlap =
          Math.min(distance + bandWidth / 2, widthNow / 2)
              - Math.max(distance - bandWidth / 2, -widthNow / 2);
      covered += overlap > 0 ? overlap / bandWidth * profile(2 * distance / widthNow) : 0;
    }
    return Math.min(1, covered);
  }
}
