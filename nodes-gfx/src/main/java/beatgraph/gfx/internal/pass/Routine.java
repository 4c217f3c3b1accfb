package beatgraph.gfx.internal.pass;

/** Draws a pass by calls of its own, where one shader is not enough. */
public non-sealed interface Routine extends Code {
  /** Something on the device. */
  interface Tool {
    void delete();
  }

  /** Describes a tool. Equal needs share one, which outlives an edit. */
  interface Need<T extends Tool> {
    /**
     * Makes the tool.
     *
     * @throws GraphException if it cannot
     */
    T make();
  }

  /** A painter's tools and textures. */
  interface Store {
    <T extends Tool> T get(Need<T> need);

    /** Returns a bitmap's texture, or 0 if the device cannot hold it. */
    int texture(Bitmap bitmap);
  }

  /** A routine that has its tools. It does not allocate. */
  interface Run {
    /** Hands over the picture of one of the pass's samplers, with a number that changes with it. */
    void feed(int sampler, int texture, long revision);

    /** Fills a framebuffer, and leaves the device's switches as it found them. */
    void draw(int framebuffer);
  }

  /** Takes from the store all that it will ever need to draw at this size. */
  Run open(Store store, int width, int height);
}
