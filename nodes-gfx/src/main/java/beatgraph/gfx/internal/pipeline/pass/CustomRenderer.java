package beatgraph.gfx.internal.pipeline.pass;

import beatgraph.gfx.internal.image.Bitmap;

/** Draws a pass with GL calls of its own, where one shader is not enough. */
public non-sealed interface CustomRenderer extends PassCode {
  /** An object on the GPU that must be deleted explicitly. */
  interface GpuResource {
    void delete();
  }

  /** Describes a resource. Equal keys share one resource, which outlives an edit. */
  interface ResourceKey<T extends GpuResource> {
    /**
     * Creates the resource.
     *
     * @throws GraphException if it cannot
     */
    T make();
  }

  /** A painter's cache of resources and textures. */
  interface ResourceStore {
    <T extends GpuResource> T get(ResourceKey<T> key);

    /** Returns a bitmap's texture, or 0 if the GPU cannot hold it. */
    int texture(Bitmap bitmap);
  }

  /** A custom renderer that has its resources. It does not allocate. */
  interface PreparedRenderer {
    /**
     * Sets the texture of one of the pass's samplers, with a revision that changes with its
     * content.
     */
    void setInput(int sampler, int texture, long revision);

    /** Fills a framebuffer, and leaves the GL state as it found it. */
    void draw(int framebuffer);
  }

  /** Takes from the store every resource that it will need to draw at this size. */
  PreparedRenderer open(ResourceStore store, int width, int height);
}
