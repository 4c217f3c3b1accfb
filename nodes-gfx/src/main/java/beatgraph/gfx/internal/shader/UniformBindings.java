package beatgraph.gfx.internal.shader;

import beatgraph.core.node.Past;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The sources of a shader's uniforms. They are resolved only once the graph has set the inputs. */
final class UniformBindings {
  private static final int SECONDS_A_DAY = 86_400;

  private final List<Supplier<@Nullable Uniform>> uniforms = new ArrayList<>();
  private final List<Supplier<TextureInput>> samplers = new ArrayList<>();

  void add(Supplier<@Nullable Uniform> uniform) {
    uniforms.add(uniform);
  }

  void addSampler(Supplier<TextureInput> sampler) {
    samplers.add(sampler);
  }

  List<Uniform> uniforms() {
    List<Uniform> resolved = new ArrayList<>();
    uniforms.forEach(uniform -> Optional.ofNullable(uniform.get()).ifPresent(resolved::add));
    return resolved;
  }

  List<TextureInput> samplers() {
    return samplers.stream().map(Supplier::get).toList();
  }

  static Uniform constant(String name, Uniform.UniformType type, double value) {
    return new Uniform(name, type, (into, at, width, height) -> into[at] = value, () -> true);
  }

  /** Returns the number of the frame, counted from the node's first. */
  static Uniform frame(String name, Past past) {
    Uniform.UniformReader frame =
        (into, at, width, height) ->
            into[at] = (double) Math.max(0, past.frame() - past.firstFrame());
    return new Uniform(name, Uniform.UniformType.INT, frame, Uniform.CHANGING);
  }

  /**
   * A picture must not depend on the day it is rendered, so every demo starts on 1 January 2000.
   */
  static Uniform date(String name, int january, DoubleSupplier seconds) {
    Uniform.UniformReader date =
        (into, at, width, height) -> {
          into[at] = 2000;
          into[at + 1] = january;
          into[at + 2] = 1 + Math.floor(seconds.getAsDouble() / SECONDS_A_DAY);
          into[at + 3] = seconds.getAsDouble() % SECONDS_A_DAY;
        };
    return new Uniform(name, Uniform.UniformType.VEC4, date, Uniform.CHANGING);
  }
}
