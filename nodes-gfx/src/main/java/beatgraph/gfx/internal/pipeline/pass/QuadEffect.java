package beatgraph.gfx.internal.pipeline.pass;

import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Setup;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.glsl.GlslScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An effect that first draws quads, and may read data textures. Its snippet then composites the
 * quads, which it reads from the sampler {@code drawn}.
 */
public abstract class QuadEffect extends PictureNode {
  private static final Map<String, StandaloneShader> LOADED = new ConcurrentHashMap<>();

  private final List<Uniform> uniforms = new ArrayList<>();
  private final List<TextureInput> tables = new ArrayList<>();
  private final FusableSnippet composite;
  private @Nullable StandaloneShader quads;
  private IntSupplier quadCount = () -> 0;
  private List<Pass> passes = List.of();

  protected QuadEffect(String resource, boolean listens) {
    super(listens);
    composite = FusableSnippet.load(getClass(), resource);
    uniform(intensity);
    uniforms.add(
        new Uniform(
            "alone",
            Uniform.UniformType.FLOAT,
            (into, at, width, height) -> into[at] = hasInput() ? 0 : 1,
            Uniform.CHANGING));
  }

  /** Sets the quads' shaders, which declare the uniforms that they use. */
  protected final void quads(
      Class<?> owner, String resource, StandaloneShader.QuadBlending blending, IntSupplier count) {
    quads = LOADED.computeIfAbsent(resource, name -> StandaloneShader.load(owner, name, blending));
    quadCount = count;
  }

  protected final NumberIn uniform(NumberIn port) {
    uniforms.add(Uniform.of(port.name(), Uniform.UniformType.FLOAT, port));
    return port;
  }

  protected final VectorIn uniform(VectorIn port) {
    uniforms.add(Uniform.of(port.name(), Uniform.UniformType.valueOf("VEC" + port.size()), port));
    return port;
  }

  protected final void uniform(String name, DoubleSupplier value) {
    uniforms.add(Uniform.of(name, value));
  }

  protected final void uniform(
      String name, Uniform.UniformType type, Uniform.UniformReader reader) {
    uniforms.add(new Uniform(name, type, reader, Uniform.CHANGING));
  }

  protected final void table(String name, DataTexture table) {
    tables.add(TextureInput.ofTable(name, table));
  }

  /**
   * Makes the passes. A subclass that adds data textures in its own {@code prepare} calls this
   * last.
   */
  @Override
  public void prepare(Setup setup) {
    List<TextureInput> samplers =
        new ArrayList<>(
            tables.stream().filter(each -> composite.words().contains(each.name())).toList());
    List<Uniform> used =
        uniforms.stream().filter(each -> composite.words().contains(each.name())).toList();
    Pass last = new Pass(composite, in::get, used, samplers);
    passes = List.of(last);
    if (quads != null) {
      Set<String> words = GlslScanner.globalNames(GlslScanner.tokens(quads.fragment().text()));
      List<Uniform> own =
          new ArrayList<>(uniforms.stream().filter(each -> words.contains(each.name())).toList());
      own.add(Uniform.ofSize("resolution", Uniform.UniformType.VEC2, Pass.PassSize.WHOLE));
      Pass first = new Pass(quads, Pass.NOTHING, own, tables).withQuads(quadCount);
      samplers.add(TextureInput.of("drawn", () -> first));
      passes = List.of(last, first);
    }
  }

  @Override
  protected final List<Pass> passes() {
    return passes;
  }

  @Override
  protected final Picture drawnBy(int width, int height) {
    return passes.get(0);
  }

  @Override
  protected final boolean isScene() {
    return true;
  }
}
