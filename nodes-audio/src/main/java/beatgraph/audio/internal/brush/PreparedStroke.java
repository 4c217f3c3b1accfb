package beatgraph.audio.internal.brush;

import beatgraph.audio.internal.signal.Decibels;
import beatgraph.core.math.Maths;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A stroke made ready to sound. It is cut into partials: for each harmonic, bands of at most two
 * semitones. Heights are octaves above 1 Hz.
 */
final class PreparedStroke {

  final StrokePath stroke;
  final double start;
  final double end;
  final int bands;
  final int partials;

  // What a graph has moved.
  double gain = 1;
  double shift;
  double widening = 1;

  private final double width;
  private final double[] times;
  private final double[] heights;
  private final double[] levels;
  private final double[] harmonicHeights;
  private final double[] weights;

  PreparedStroke(StrokePath stroke) {
    this.stroke = stroke;
    start = stroke.start();
    end = stroke.end();
    width = stroke.width();
    times = stroke.times();
    heights = stroke.heights();
    levels = stroke.levels();
    bands = StrokePath.bandsOf(width);
    partials = stroke.erases() ? 0 : bands * stroke.harmonics();
    harmonicHeights =
        IntStream.rangeClosed(1, stroke.harmonics()).mapToDouble(StrokePath::octaves).toArray();
    weights = new double[partials];
    double power =
        IntStream.range(0, bands).mapToDouble(band -> Maths.pow(bandWeight(band), 2)).sum();
    Arrays.setAll(
        weights,
        i ->
            bandWeight(i % bands)
                / Math.sqrt(power)
                * Decibels.toAmplitude(stroke.tilt() * harmonicHeights[i / bands]));
  }

  private double bandWeight(int band) {
    return profile(2 * across(band)) * Decibels.toAmplitude(stroke.tilt() * across(band) * width);
  }

  /** Returns where a band's middle lies, from -0.5 at the stroke's lower edge to 0.5. */
  private double across(int band) {
    return (band + 0.5) / bands - 0.5;
  }

  /** Returns the strength from -1 at the lower edge to 1 at the upper. */
  private double profile(double place) {
    return stroke.profile().applyAsDouble(Math.min(1, Math.abs(place)));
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
    double part = span > 0 ? Maths.clamp((time - times[before]) / span, 0, 1) : 1;
    return shift + Maths.mix(heights[before], heights[before + 1], part);
  }

  double width(double time) {
    return width * widening * roundness(time);
  }

  /** Returns the part of its whole width that the stroke has at a time. */
  double roundness(double time) {
    double x = 2 * (time - start) / (end - start) - 1;
    return stroke.isEllipse() ? Math.sqrt(Math.max(0, 1 - x * x)) : 1;
  }

  /** Returns how far it has faded in and not yet out; 0 outside the stroke. */
  double presence(double time) {
    if (time <= start || time >= end) {
      return 0;
    }
    return Math.min(1, (time - start) / stroke.attack())
        * Math.min(1, (end - time) / stroke.release());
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
