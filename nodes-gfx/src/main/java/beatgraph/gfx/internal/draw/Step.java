package beatgraph.gfx.internal.draw;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL11C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL11C.glClear;
import static org.lwjgl.opengl.GL11C.glViewport;
import static org.lwjgl.opengl.GL13C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL13C.glActiveTexture;
import static org.lwjgl.opengl.GL30C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.glBindFramebuffer;

import beatgraph.gfx.internal.pass.Bitmap;
import beatgraph.gfx.internal.pass.Pass;
import beatgraph.gfx.internal.pass.Sampler;
import beatgraph.gfx.internal.pass.Standalone;
import beatgraph.gfx.internal.pass.Uniform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One draw call: a run of fused passes. It tells whether its picture has changed by comparing the
 * values that it would draw with, so no node can forget to say so.
 */
final class Step {
  private final List<Pass> passes;

  /** The step whose picture each texture unit holds; null for a bitmap or for none. */
  final @Nullable Step[] inputs;

  /** Whether the picture is known never to change. */
  final boolean isFixed;

  /** Holds the picture while it is up to date and of use. */
  @Nullable Target target;

  /** Whether the picture differs from the last frame's. */
  boolean hasChanged;

  /** Whether a reader will want the same picture at the next frame. */
  boolean isWorthKeeping;

  /** The reads that are still to come in this frame. */
  int readsLeft;

  private final Program program;
  private final List<Bitmap> bitmaps = new ArrayList<>();
  private final int[] bitmapTextures;
  private final Uniform[] uniforms;
  private final double[] values;
  private final double[] lastValues;
  private final long[] inputRevisions;
  private long revision;

  Step(List<Pass> passes, @Nullable Step[] inputs, boolean isFixed, Resources resources) {
    this.passes = passes;
    this.inputs = inputs;
    this.isFixed = isFixed;
    program = resources.program(Recipe.of(passes, inputs[0] != null));
    uniforms = passes.stream().flatMap(pass -> pass.uniforms().stream()).toArray(Uniform[]::new);
    values = new double[Arrays.stream(uniforms).mapToInt(uniform -> uniform.type().size()).sum()];
    lastValues = new double[values.length];
    inputRevisions = new long[inputs.length];
    bitmapTextures = new int[inputs.length];
    int unit = 1;
    for (Pass pass : passes) {
      for (Sampler sampler : pass.samplers()) {
        Bitmap bitmap = sampler.bitmap();
        if (bitmap != null) {
          bitmaps.add(bitmap);
          bitmapTextures[unit] = resources.texture(bitmap);
        }
        unit++;
      }
    }
  }

  /** Returns whether it draws just these passes from just these inputs. */
  boolean isSameAs(List<Pass> otherPasses, @Nullable Step[] otherInputs) {
    return passes.equals(otherPasses) && Arrays.equals(inputs, otherInputs);
  }

  Pass lastPass() {
    return passes.get(passes.size() - 1);
  }

  void addResourcesTo(Set<Object> used) {
    used.add(program);
    used.addAll(bitmaps);
  }

  /** Reads the uniforms, after the inputs have read theirs, and sets {@link #hasChanged}. */
  void sample(int width, int height) {
    int at = 0;
    for (Uniform uniform : uniforms) {
      uniform.reader().read(values, at, width, height);
      at += uniform.type().size();
    }
    hasChanged = !Arrays.equals(values, lastValues);
    System.arraycopy(values, 0, lastValues, 0, values.length);
    for (int unit = 0; unit < inputs.length; unit++) {
      Step input = inputs[unit];
      if (input != null && input.revision != inputRevisions[unit]) {
        inputRevisions[unit] = input.revision;
        hasChanged = true;
      }
    }
    if (hasChanged) {
      revision++;
    }
  }

  /** Draws into a target from the pool. The inputs must hold their pictures. */
  void draw(TargetPool pool, int blankTexture, int width, int height) {
    Target into = pool.take();
    target = into;
    for (int unit = 0; unit < inputs.length; unit++) {
      Step input = inputs[unit];
      int unwired = bitmapTextures[unit] == 0 ? blankTexture : bitmapTextures[unit];
      glActiveTexture(GL_TEXTURE0 + unit);
      glBindTexture(
          GL_TEXTURE_2D, input == null ? unwired : requireNonNull(input.target).texture());
    }
    glBindFramebuffer(GL_FRAMEBUFFER, into.framebuffer());
    Pass last = lastPass();
    glViewport(0, 0, last.area().pixels(0, width, height), last.area().pixels(1, width, height));
    if (last.code() instanceof Standalone) {
      glClear(GL_COLOR_BUFFER_BIT); // It may discard pixels.
    }
    program.draw(values);
  }

  void release(TargetPool pool) {
    if (target != null) {
      pool.giveBack(target);
      target = null;
    }
  }
}
