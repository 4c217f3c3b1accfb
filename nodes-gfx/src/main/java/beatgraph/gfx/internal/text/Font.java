package beatgraph.gfx.internal.text;

/** Glyphs as line segments. The baseline is at 0, and a capital is 1 high. */
interface Font {
  /** A glyph: x0, y0, x1 and y1 for each segment, and its advance width. */
  final class Glyph {
    final double[] segments;
    final double advance;

    Glyph(double[] segments, double advance) {
      this.segments = segments;
      this.advance = advance;
    }
  }

  Glyph glyph(int codePoint);

  /** Returns what is added to the advance between two letters. */
  double kerning(int left, int right);

  /** Returns whether the segments are outlines to fill, and not strokes to widen. */
  boolean isFilled();
}
