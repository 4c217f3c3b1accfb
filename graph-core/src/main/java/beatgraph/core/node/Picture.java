package beatgraph.core.node;

import java.util.function.Consumer;

/**
 * What an image port carries: a description of what to draw, not pixels. The module that makes
 * pictures also brings the {@link Painter} that draws them.
 */
public interface Picture {
  /**
   * Stands for the ways in which a picture will be wired, for {@link Painter#prepare} to go
   * through.
   */
  interface Series extends Picture {
    /** Visits each wiring. A picture holds only during its visit, and its values mean nothing. */
    void forEach(Consumer<Picture> visitor);
  }
}
