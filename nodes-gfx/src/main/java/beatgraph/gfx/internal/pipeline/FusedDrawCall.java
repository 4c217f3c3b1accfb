package beatgraph.gfx.internal.pipeline;

import static org.lwjgl.opengl.GL11C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL11C.glClear;
import static org.lwjgl.opengl.GL11C.glViewport;
import static org.lwjgl.opengl.GL13C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL13C.glActiveTexture;
import static org.lwjgl.opengl.GL30C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindSampler;

import beatgraph.gfx.internal.device.RenderTarget;
import beatgraph.gfx.internal.device.RenderTargetPool;
import beatgraph.gfx.internal.image.Bitmap;
import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import beatgraph.gfx.internal.pipeline.pass.DataTexture;
import beatgraph.gfx.internal.pipeline.pass.NodeTexture;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.StandaloneShader;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One draw call: a run of fused passes. It detects that its picture has changed by comparing its
 * uniforms and inputs with the last frame's, so no node has to mark itself dirty.
 */
final class FusedDrawCall {
  private final List<Pass> passes;

  /** The draw call whose output is bound to each texture unit; null for a bitmap or for none. */
  final @Nullable FusedDrawCall[] inputs;

  /** Whether the picture is known never to change. */
  final boolean isFixed;

  private PassTimers.@Nullable ChargedNodes charged;

  /** Holds the output while it is up to date and still needed. */
  @Nullable RenderTarget target;

  /** Whether the picture differs from the last frame's. */
  boolean hasChanged;

  /** Whether a reader will need the same output in the next frame. */
  boolean isWorthKeeping;

  /** The reads that are still to come in this frame. */
  int readsLeft;

  /** Null if it does not compile; the picture is then transparent. */
  private final @Nullable FusedProgram program;

  /** Draws in place of a program, if the pass has a custom renderer that could be prepared. */
  private final CustomRenderer.@Nullable PreparedRenderer renderer;

  private final Set<Object> resourceKeys = new HashSet<>();
  private final GpuResourceCache resources;
  private final Object signature = new Object();

  /** The sampler on each texture unit but the first. */
  private final TextureInput[] samplers;

  private final long[] tableRevisions;
  private int quads;
  private final int[] bitmapTextures;
  private final Uniform[] uniforms;
  private final double[] values;
  private final double[] lastValues;
  private final long[] inputRevisions;
  private long revision;

  FusedDrawCall(
      List<Pass> passes,
      @Nullable FusedDrawCall[] inputs,
      boolean isFixed,
      GpuResourceCache resources) {
    this.passes = passes;
    this.inputs = inputs;
    this.isFixed = isFixed;
    this.resources = resources;
    CustomRenderer custom = passes.get(0).code() instanceof CustomRenderer code ? code : null;
    renderer = custom == null ? null : resources.open(custom, resourceKeys);
    program =
        custom == null ? resources.program(FusedShaderKey.of(passes, inputs[0] != null)) : null;
    uniforms = passes.stream().flatMap(pass -> pass.uniforms().stream()).toArray(Uniform[]::new);
    values = new double[Arrays.stream(uniforms).mapToInt(uniform -> uniform.type().size()).sum()];
    lastValues = new double[values.length];
    inputRevisions = new long[inputs.length];
    bitmapTextures = new int[inputs.length];
    tableRevisions = new long[inputs.length];
    samplers =
        passes.stream().flatMap(pass -> pass.samplers().stream()).toArray(TextureInput[]::new);
    for (int i = 0; i < samplers.length; i++) {
      Bitmap bitmap = samplers[i].bitmap();
      bitmapTextures[i + 1] = bitmap == null ? 0 : resources.texture(bitmap);
    }
  }

  /** Returns whether it draws exactly these passes from exactly these inputs. */
  boolean isSameAs(List<Pass> otherPasses, @Nullable FusedDrawCall[] otherInputs) {
    return passes.equals(otherPasses) && Arrays.equals(inputs, otherInputs);
  }

  /**
   * Returns the nodes that its GPU time is charged to. They are found lazily, since a node sets its
   * account only when it runs, which is after planning.
   */
  PassTimers.@Nullable ChargedNodes chargedNodes() {
    if (charged == null && lastPass().account() != null) {
      charged = PassTimers.ChargedNodes.of(passes);
    }
    return charged;
  }

  Pass lastPass() {
    return passes.get(passes.size() - 1);
  }

  void addResourcesTo(Set<Object> used) {
    Stream.ofNullable(program).forEach(used::add);
    used.addAll(resourceKeys);
    for (TextureInput sampler : samplers) {
      Stream.of(sampler.bitmap(), sampler.table()).filter(Objects::nonNull).forEach(used::add);
    }
  }

  /** Uploads any bitmaps that are not on the GPU yet, as after a seek. */
  void fetchBitmaps() {
    for (TextureInput sampler : samplers) {
      Bitmap bitmap = sampler.bitmap();
      if (bitmap != null) {
        resources.fetch(bitmap);
      }
    }
  }

  /** Reads the uniforms, after the inputs have read theirs, and sets {@link #hasChanged}. */
  void readUniforms(int width, int height) {
    int at = 0;
    for (Uniform uniform : uniforms) {
      uniform.reader().read(values, at, width, height);
      at += uniform.type().size();
    }
    hasChanged = !Arrays.equals(values, lastValues);
    System.arraycopy(values, 0, lastValues, 0, values.length);
    for (int unit = 0; unit < inputs.length; unit++) {
      FusedDrawCall input = inputs[unit];
      if (input != null && input.revision != inputRevisions[unit]) {
        inputRevisions[unit] = input.revision;
        hasChanged = true;
      }
    }
    for (int i = 0; i < samplers.length; i++) {
      DataTexture table = samplers[i].table();
      long latest = table == null ? 0 : table.refresh();
      hasChanged |= latest != tableRevisions[i] || samplers[i].lastFrame() != null;
      tableRevisions[i] = latest;
    }
    NodeTexture nodeTexture = lastPass().nodeTexture();
    hasChanged |=
        quads != lastPass().quads() || (nodeTexture != null && nodeTexture.past() != null);
    quads = lastPass().quads();
    if (hasChanged) {
      revision++;
    }
  }

  /**
   * Returns the pair for its {@link NodeTexture} at the current size; null if it draws into the
   * pool.
   */
  NodeTextureStore.@Nullable TexturePair texturePair(DrawContext context) {
    NodeTexture nodeTexture = lastPass().nodeTexture();
    return nodeTexture == null
        ? null
        : context.nodeTextures().open(nodeTexture, pixels(0, context), pixels(1, context));
  }

  /** Draws into its node's texture, or into a pooled target. The inputs must have been drawn. */
  void draw(DrawContext context) {
    NodeTextureStore.TexturePair pair = texturePair(context);
    RenderTarget into = pair == null ? context.pool().acquire() : pair.current;
    target = into;
    if (pair != null) {
      if (pair.writer == signature && pair.revision == revision) {
        return;
      }
      pair.writer = signature;
      pair.revision = revision;
    }
    if (lastPass().code() instanceof CustomRenderer) {
      drawCustom(into, context);
      return;
    }
    for (int unit = 0; unit < inputs.length; unit++) {
      bind(unit, context);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, into.framebuffer());
    glViewport(0, 0, pixels(0, context), pixels(1, context));
    if (program == null || lastPass().code() instanceof StandaloneShader) {
      glClear(GL_COLOR_BUFFER_BIT); // The shader may not write every pixel.
    }
    if (program != null) {
      program.draw(values, quads);
    }
  }

  private void drawCustom(RenderTarget into, DrawContext context) {
    if (renderer == null) {
      into.clear();
      return;
    }
    for (int i = 0; i < samplers.length; i++) {
      FusedDrawCall input = inputs[i + 1];
      RenderTarget from = input == null ? null : input.target;
      renderer.setInput(
          i, from == null ? context.blankTexture() : from.texture(), inputRevisions[i + 1]);
    }
    renderer.draw(into.framebuffer());
  }

  private void bind(int unit, DrawContext context) {
    TextureInput sampler = unit == 0 ? null : samplers[unit - 1];
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindSampler(unit, sampler != null && sampler.repeats() ? context.repeatSampler() : 0);
    if (sampler != null && sampler.table() != null) {
      resources.bind(sampler.table());
      return;
    }
    FusedDrawCall input = inputs[unit];
    RenderTarget from = input == null ? null : input.target;
    if (sampler != null && sampler.lastFrame() != null) {
      NodeTextureStore.TexturePair pair = context.nodeTextures().find(sampler.lastFrame());
      from = pair == null ? null : pair.last;
    }
    int otherwise = bitmapTextures[unit] == 0 ? context.blankTexture() : bitmapTextures[unit];
    glBindTexture(GL_TEXTURE_2D, from == null ? otherwise : from.texture());
  }

  private int pixels(int axis, DrawContext context) {
    return lastPass().passSize().pixels(axis, context.width(), context.height());
  }

  void release(RenderTargetPool pool) {
    if (target != null && lastPass().nodeTexture() == null) {
      pool.release(target);
    }
    target = null;
  }
}
