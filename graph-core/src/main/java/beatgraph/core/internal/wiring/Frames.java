package beatgraph.core.internal.wiring;

import beatgraph.core.node.Picture;
import org.jspecify.annotations.Nullable;

/** A run's frame rate, and its way to run earlier frames again. */
public interface Frames {
  /** For nodes that are in no engine. */
  Frames NONE =
      new Frames() {
        @Override
        public double fps() {
          return 60;
        }

        @Override
        public @Nullable Picture replay(String id, long frame) {
          return null;
        }
      };

  double fps();

  @Nullable Picture replay(String id, long frame);
}
