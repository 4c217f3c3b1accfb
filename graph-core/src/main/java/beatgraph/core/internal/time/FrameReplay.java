package beatgraph.core.internal.time;

import org.jspecify.annotations.Nullable;

/** A run's frame rate, and the means to run earlier frames again. */
public interface FrameReplay {
  /** For nodes that are in no engine. */
  FrameReplay NONE =
      new FrameReplay() {
        @Override
        public double fps() {
          return 60;
        }

        @Override
        public @Nullable Object pictureAt(String id, long frame) {
          return null;
        }
      };

  double fps();

  /** Returns a node's {@code Picture} at a frame. That class lies above this package. */
  @Nullable Object pictureAt(String id, long frame);
}
