package beatgraph.core.internal.compile;

import org.jspecify.annotations.Nullable;

/** Where one component of an input gets its value. */
public sealed interface ValueSource {
  /** A constant: a number, or else a text or a path. */
  record ConstantSource(double number, @Nullable Object object) implements ValueSource {
    static ConstantSource of(double number) {
      return new ConstantSource(number, null);
    }
  }

  /** One component of an output. */
  record WireSource(Vertex vertex, int output, int component, Route route) implements ValueSource {}

  /** How a wire carries its value. */
  enum Route {
    /** Within one plan. */
    DIRECT,
    /** Within one plan, and not needed by a tick. */
    PICTURE,
    /** From the music plan, through a history. */
    HISTORY
  }
}
