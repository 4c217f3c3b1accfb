package beatgraph.core.internal.compile;

import org.jspecify.annotations.Nullable;

/** Where one component of an input gets its value. */
public sealed interface Source {
  /** A number, with the text or path that it stands beside. */
  record Constant(double number, @Nullable Object object) implements Source {
    static Constant of(double number) {
      return new Constant(number, null);
    }
  }

  /** One component of an output. */
  record Wire(Vertex vertex, int output, int component, Way way) implements Source {}

  /** How a wire carries its value. */
  enum Way {
    /** Within one plan. */
    DIRECT,
    /** Within one plan, and of no concern to a tick. */
    PICTURE,
    /** From the music plan, through a history. */
    HEARD
  }
}
