package beatgraph.gfx.effect;

import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.ImageIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Picture;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.pipeline.pass.FusableSnippet;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.PictureNode;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.joml.Matrix3x2d;

/**
 * A picture effect: a class that declares ports, and a GLSL resource beside it that defines
 *
 * <pre>{@code vec4 effect(vec4 pixel, vec2 uv)}</pre>
 *
 * <p>{@code pixel} is the input {@code in} at this place, and {@code uv} runs from 0 at the lower
 * left to 1 at the upper right. Colours are sRGB with straight alpha. The GLSL declares no
 * uniforms: it has those that the class names, {@code float intensity}, {@code vec2 resolution},
 * and {@code sampler2D source}, which reads {@code in} at any place. An effect that does without
 * {@code source} is fused into one shader with the effect before it.
 */
public abstract class Effect extends PictureNode {
  private final FusableSnippet code;
  private final List<Uniform> uniforms = new ArrayList<>();
  private final List<TextureInput> samplers = new ArrayList<>();
  private final Pass pass;

  /** Creates an effect from the name of its GLSL resource, which lies beside the subclass. */
  protected Effect(String resource) {
    code = FusableSnippet.load(getClass(), resource);
    pass = new Pass(code, in::get, uniforms, samplers);
    uniform(intensity);
    if (code.words().contains("source")) {
      samplers.add(TextureInput.of("source", in::get));
    }
  }

  /** Makes a number a {@code float} of the same name, and returns the port. */
  protected final NumberIn uniform(NumberIn port) {
    add(Uniform.of(port.name(), Uniform.UniformType.FLOAT, port));
    return port;
  }

  /** Makes a vector or a colour a {@code vec2}, {@code vec3} or {@code vec4}. */
  protected final VectorIn uniform(VectorIn port) {
    add(Uniform.of(port.name(), Uniform.UniformType.valueOf("VEC" + port.size()), port));
    return port;
  }

  /** Makes a flag a {@code bool}. */
  protected final FlagIn uniform(FlagIn port) {
    add(Uniform.of(port.name(), port));
    return port;
  }

  /** Makes a choice an {@code int}, counted from 0. */
  protected final <E extends Enum<E>> ChoiceIn<E> uniform(ChoiceIn<E> port) {
    add(
        new Uniform(
            port.name(),
            Uniform.UniformType.INT,
            (into, at, width, height) -> into[at] = port.get().ordinal(),
            port::isConstant));
    return port;
  }

  /** Makes a further image a {@code sampler2D}. Unwired, it is transparent. */
  protected final ImageIn uniform(ImageIn port) {
    samplers.add(TextureInput.of(port.name(), port::get));
    return port;
  }

  /** Declares a {@code float} that is worked out at each frame, from ports, clocks or state. */
  protected final void uniform(String name, DoubleSupplier value) {
    add(Uniform.of(name, value));
  }

  /**
   * Declares a computed {@code float}. While {@code isFixed} is true, the picture may be cached.
   */
  protected final void uniform(String name, DoubleSupplier value, BooleanSupplier isFixed) {
    add(new Uniform(name, Uniform.UniformType.FLOAT, Uniform.of(name, value).reader(), isFixed));
  }

  /** Declares a computed {@code vec2}, {@code vec3} or {@code vec4}, a component at a time. */
  protected final void uniform(
      String name, int size, IntToDoubleFunction component, BooleanSupplier isFixed) {
    Uniform.UniformReader reader =
        (into, at, width, height) -> {
          for (int i = 0; i < size; i++) {
            into[at + i] = component.applyAsDouble(i);
          }
        };
    add(new Uniform(name, Uniform.UniformType.valueOf("VEC" + size), reader, isFixed));
  }

  /**
   * Declares a {@code mat3x2} that takes {@code vec3(uv, 1)} into a figure's own space.
   *
   * @param place is handed a matrix at each frame, and multiplies on the figure's position, turn
   *     and size; the frame is 1 high, with its centre at the origin and y up
   */
  protected final void placement(String name, Consumer<Matrix3x2d> place) {
    Matrix3x2d matrix = new Matrix3x2d();
    Uniform.UniformReader reader =
        (into, at, width, height) -> {
          place.accept(matrix.translation(0.5, 0.5).scale((double) height / width, 1));
          matrix.invert().get(into, at);
        };
    add(new Uniform(name, Uniform.UniformType.MAT3X2, reader, Uniform.CHANGING));
  }

  /** Skips a uniform that the GLSL never reads, so that its changes cause no redraw. */
  private void add(Uniform uniform) {
    if (code.words().contains(uniform.name())) {
      uniforms.add(uniform);
    }
  }

  @Override
  protected final List<Pass> passes() {
    return List.of(pass);
  }

  @Override
  protected final Picture drawnBy(int width, int height) {
    return pass;
  }
}
