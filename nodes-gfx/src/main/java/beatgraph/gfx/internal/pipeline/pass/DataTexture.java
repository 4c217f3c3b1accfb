package beatgraph.gfx.internal.pipeline.pass;

import java.util.Arrays;
import java.util.function.Predicate;

/** A float texture that a node fills: four values a texel, in rows from the bottom. */
public final class DataTexture {
  private final Predicate<DataTexture> refill;
  private int width;
  private int height;
  private float[] values = {};
  private long revision;

  /**
   * Creates a texture. Before each frame, {@code refill} updates it and returns whether it changed.
   */
  public DataTexture(int width, int height, Predicate<DataTexture> refill) {
    this.refill = refill;
    resize(width, height);
  }

  /** Changes the size, and keeps the values that were there. */
  public void resize(int across, int up) {
    width = across;
    height = up;
    values = Arrays.copyOf(values, 4 * across * up);
  }

  /** Brings the values up to date, and returns a number that changes when they do. */
  public long refresh() {
    return refill.test(this) ? ++revision : revision;
  }

  /** Sets a texel, counted along the rows. */
  public void set(int texel, double red, double green, double blue, double alpha) {
    values[4 * texel] = (float) red;
    values[4 * texel + 1] = (float) green;
    values[4 * texel + 2] = (float) blue;
    values[4 * texel + 3] = (float) alpha;
  }

  public long revision() {
    return revision;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public float[] values() {
    return values;
  }
}
