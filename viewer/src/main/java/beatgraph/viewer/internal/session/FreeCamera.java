package beatgraph.viewer.internal.session;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Explorable;
import beatgraph.core.node.Picture;
import beatgraph.viewer.internal.http.PageMessage;
import org.jspecify.annotations.Nullable;

/** A page's own way of looking into the 3D scene in its inspector. The graph is not changed. */
record FreeCamera(Explorable.Viewpoint viewpoint) {
  static final FreeCamera NONE = new FreeCamera(Explorable.Viewpoint.USUAL);

  private static final double MOST_DISTANCE = 1000;

  static FreeCamera of(PageMessage message) {
    return new FreeCamera(
        new Explorable.Viewpoint(
            (int) message.number("debug"),
            message.number("yaw"),
            message.number("pitch"),
            Maths.clamp(message.number("distance"), 1 / MOST_DISTANCE, MOST_DISTANCE)));
  }

  /** Returns the picture as the page looks at it. */
  @Nullable Picture show(@Nullable Picture picture) {
    return picture instanceof Explorable scene && !equals(NONE) ? scene.from(viewpoint) : picture;
  }
}
