package beatgraph.gfx.internal.shader;

import beatgraph.core.graph.Position;
import java.util.List;

/**
 * A uniform that becomes an input.
 *
 * @param type as in GLSL, with {@code []} after an array's; or {@code color}
 * @param initial the default's numbers; empty if there is none, or only a compiler can tell
 */
record ShaderInput(
    String type,
    String name,
    boolean hasInitialiser,
    List<Double> initial,
    double min,
    double max,
    String help,
    Position position) {

  /** Returns a component's default. One number stands for all components, as in GLSL. */
  double initial(int component) {
    return initial.size() == 1
        ? initial.get(0)
        : component < initial.size() ? initial.get(component) : 0;
  }

  /** Returns whether {@link #initial(int)} is what the shader itself would start with. */
  boolean isDefaultKnown() {
    return !hasInitialiser || !initial.isEmpty();
  }
}
