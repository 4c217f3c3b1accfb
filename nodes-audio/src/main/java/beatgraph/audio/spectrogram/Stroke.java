package beatgraph.audio.spectrogram;

import beatgraph.core.internal.text.Decimals;
import java.util.List;

/**
 * One stroke of a {@link Drawing}. The manual's page on spectrograms defines each part.
 *
 * @param name what a graph calls it to move it; may be empty
 * @param points a path in the order of time, or two opposite corners of an area
 * @param levels decibels, spread evenly from its start to its end; for an eraser, what it leaves
 * @param width a path's width in semitones
 * @param harmonics how many whole multiples of it sound
 * @param tilt decibels for each octave up, across its width and its harmonics
 * @param attack the seconds in which it fades in
 * @param release the seconds in which it fades out
 */
public record Stroke(
    String name,
    Shape shape,
    List<Point> points,
    List<Double> levels,
    double width,
    Profile profile,
    int harmonics,
    double tilt,
    double attack,
    double release,
    boolean erases,
    int seed) {
  static final double LEVEL = -12;
  static final double ERASED = -200;
  static final double ATTACK = 0.001;
  static final double RELEASE = 0.005;

  private static final int MOST_CONTROLS = 8;

  /** What the points stand for. */
  public enum Shape {
    /** Straight from each point to the next, on a logarithmic frequency axis. */
    LINE,
    /** A Bézier curve with the points as its controls. */
    CURVE,
    /** The box between two corners. */
    RECTANGLE,
    /** The ellipse within that box. */
    ELLIPSE;

    /** Returns whether the points are corners, which give the width too. */
    public boolean isArea() {
      return this == RECTANGLE || this == ELLIPSE;
    }
  }

  /** How the amplitude runs across the width. */
  public enum Profile {
    /** Even. */
    FLAT,
    /** Straight down to nothing at each edge. */
    TRIANGLE,
    /** A raised cosine. */
    BELL
  }

  /** A place in a drawing. */
  public record Point(double time, double hertz) {
    /** Checks that it lies on the canvas. */
    public Point {
      require("a time", time, 0, Drawing.LONGEST);
      require("a frequency", hertz, 1, 96_000);
    }
  }

  /**
   * Checks the stroke.
   *
   * @throws IllegalArgumentException with the cause, in words for the user
   */
  public Stroke {
    points = List.copyOf(points);
    levels = List.copyOf(levels);
    if (shape.isArea() ? points.size() != 2 : points.size() < 2) {
      throw new IllegalArgumentException(
          shape.isArea()
              ? "an area has two points, its opposite corners"
              : "a stroke needs two points or more");
    } else if (shape == Shape.CURVE && points.size() > MOST_CONTROLS) {
      throw new IllegalArgumentException("a curve has " + MOST_CONTROLS + " points at most");
    } else if (shape.isArea() && width != 0) {
      throw new IllegalArgumentException("an area takes its width from its corners");
    } else if (levels.isEmpty()) {
      throw new IllegalArgumentException("the list of levels is empty");
    } else if (points.get(0).time() == points.get(points.size() - 1).time()) {
      throw new IllegalArgumentException(
          "the stroke lasts no time; draw a click as a short rectangle");
    }
    for (int i = 1; i < points.size() && !shape.isArea(); i++) {
      if (points.get(i).time() < points.get(i - 1).time()) {
        throw new IllegalArgumentException(
            "point " + (i + 1) + " is earlier than the one before it");
      }
    }
    levels.forEach(level -> require("a level", level, ERASED, erases ? 0 : 24));
    require("width", width, 0, 144);
    require("harmonics", harmonics, 1, 256);
    require("tilt", tilt, -60, 60);
    require("attack", attack, 0, Drawing.LONGEST);
    require("release", release, 0, Drawing.LONGEST);
  }

  private static void require(String what, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          what
              + " is from "
              + Decimals.format(least)
              + " to "
              + Decimals.format(most)
              + ", not "
              + Decimals.format(value));
    }
  }

  /** Returns the second at which it starts. */
  public double start() {
    return Math.min(points.get(0).time(), points.get(points.size() - 1).time());
  }

  /** Returns the second at which it ends. */
  public double end() {
    return Math.max(points.get(0).time(), points.get(points.size() - 1).time());
  }
}
