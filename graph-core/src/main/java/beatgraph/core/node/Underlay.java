package beatgraph.core.node;

import org.jspecify.annotations.Nullable;

/**
 * Stands for whatever lies below a clip at the moment. Its {@link Arrangement} says what that is.
 */
public final class Underlay implements Picture {
  private @Nullable Picture picture;

  /** Creates an underlay with nothing in it. */
  public Underlay() {}

  /** Returns the picture that it stands for now. */
  public @Nullable Picture get() {
    return picture;
  }

  /** Makes it stand for a picture. */
  public void set(@Nullable Picture below) {
    picture = below;
  }
}
