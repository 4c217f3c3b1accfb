package beatgraph.gfx.internal.pipeline.pass;

import beatgraph.gfx.internal.image.Bitmap;

/** Draws a pass by calls of its own, where one shader is not enough. */
public non-sealed interface CustomRenderer extends PassCode {
  /** Something on the device. */
  interface GpuResource {
    void delete();
  }

  /** Describes a tool. Equal needs share one, which outlives an edit. */
  interface ResourceKey<T extends GpuResource> {
    /**
     * Makes the tool.
     *
     * @throws GraphException if it cannot
     */
    T make();
  }

  /** A painter's tools and textures. */
  interface ResourceStore {
    <T extends GpuResource> T get(ResourceKey<T> need);

    /** Returns a bitmap's texture, or 0 if the device cannot hold it. */
    int texture(Bitmap bitmap);
  }

  /** A routine that has its tools. It does not allocate. */
  interface OpenRenderer {
    /** Hands over the picture of one of the pass's samplers, with a number that changes with it. */
    void feed(int sampler, int texture, long revision);

    /** Fills a framebuffer, and leaves the device's switches as it found them. */
    void draw(int framebuffer);
  }

  /** Takes from the store all that it will ever need to draw at this size. */
  OpenRenderer open(ResourceStore store, int width, int height);
}
