package beatgraph.test;

import java.util.Arrays;
import java.util.Objects;

/** A drawn picture: sRGB with straight alpha. */
public final class Pixels {
  private final int width;
  private final int height;
  private final float[] rgba;

  Pixels(int width, int height, float[] rgba) {
    this.width = width;
    this.height = height;
    this.rgba = rgba;
  }

  /** Returns the width. */
  public int width() {
    return width;
  }

  /** Returns the height. */
  public int height() {
    return height;
  }

  /** Returns a pixel's red, green, blue and alpha. Rows count from the top. */
  public float[] get(int x, int y) {
    int from = 4 * (Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width));
    return Arrays.copyOfRange(rgba, from, from + 4);
  }

  /** Returns all values, four for each pixel, in rows from the top. */
  public float[] values() {
    return rgba;
  }
}
