package beatgraph.gfx.internal.pipeline;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL11C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.GL_LINEAR;
import static org.lwjgl.opengl.GL11C.GL_RGBA8;
import static org.lwjgl.opengl.GL11C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL11C.glClear;
import static org.lwjgl.opengl.GL11C.glDisable;
import static org.lwjgl.opengl.GL11C.glEnable;
import static org.lwjgl.opengl.GL11C.glScissor;
import static org.lwjgl.opengl.GL33C.glGenSamplers;
import static org.lwjgl.opengl.GL33C.glSamplerParameteri;

import beatgraph.core.graph.Problem;
import beatgraph.core.node.Past;
import beatgraph.core.node.Picture;
import beatgraph.gfx.internal.device.RenderTarget;
import beatgraph.gfx.internal.device.RenderTargetPool;
import beatgraph.gfx.internal.image.Bitmap;
import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import beatgraph.gfx.internal.pipeline.pass.DataTexture;
import beatgraph.gfx.internal.pipeline.pass.NodeTexture;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans and draws pictures into half-float targets, and owns the GPU resources for that. */
final class PipelineRenderer {
  /** Switches and blurs alternate between a few pass graphs, so plans are cached. */
  private static final int MOST_PLANS = 32;

  /** The limit on the passes of all cached plans together. */
  private static final int MOST_PASSES = 20_000;

  /** Past this many programs, the fused shaders of later cuts are compiled only when needed. */
  private static final int MOST_PREPARED = 512;

  private final int width;
  private final int height;
  private final GpuResourceCache resources;
  private final RenderTargetPool pool;
  private final RenderTarget blank = RenderTarget.create(GL_RGBA8, 1, 1);

  /** The cached plans, most recently used first. */
  private final List<FusionPlan> plans = new ArrayList<>();

  private final Set<Object> prepared = new HashSet<>();
  private final Set<Object> warmedUp = new HashSet<>();

  /**
   * The resources of the plans that {@link #forget} last dropped. The next plans are likely to use
   * them.
   */
  private final Set<Object> inherited = new HashSet<>();

  private final DrawContext context;
  final PassTimers timers = new PassTimers();
  private long drawCalls;

  /** The draw calls so far, and the resources held now. */
  record RenderCounts(long drawCalls, int targets, int programs, int textures) {}

  PipelineRenderer(int width, int height) {
    this.width = width;
    this.height = height;
    resources = new GpuResourceCache(width, height);
    pool = new RenderTargetPool(width, height);
    glClear(GL_COLOR_BUFFER_BIT);
    pool.release(pool.acquire());
    int repeatSampler = glGenSamplers();
    glSamplerParameteri(repeatSampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    context =
        new DrawContext(
            width, height, pool, new NodeTextureStore(), blank.texture(), repeatSampler);
  }

  /**
   * Compiles and uploads what the pictures need. If nothing fails they replace the previous
   * pictures, and resources that only those used are freed.
   */
  List<Problem> prepare(List<Picture> pictures) {
    Set<Problem> problems = new LinkedHashSet<>();
    Set<FusedShaderKey> tried = new HashSet<>();
    Set<Object> needed = new HashSet<>();
    Set<String> owners = new HashSet<>();
    resources.forgetFailures();
    for (Pass pass : pictures.stream().flatMap(picture -> Pass.allOf(picture).stream()).toList()) {
      FusedShaderKey key = FusedShaderKey.of(List.of(pass), false);
      if (pass.code() instanceof CustomRenderer custom) {
        Set<Object> own = new LinkedHashSet<>();
        resources.open(custom, own);
        own.forEach(resource -> problems.addAll(resources.problemsOf(resource)));
        needed.addAll(own);
      } else if (tried.add(key)) {
        Stream.ofNullable(resources.program(key)).forEach(needed::add);
        problems.addAll(resources.problemsOf(key));
      }
      for (TextureInput sampler : pass.samplers()) {
        Bitmap bitmap = sampler.bitmap();
        if (bitmap != null && needed.add(bitmap) && resources.texture(bitmap) == 0) {
          problems.addAll(resources.problemsOf(bitmap));
        }
      }
      Stream.ofNullable(pass.nodeTexture()).map(NodeTexture::owner).forEach(owners::add);
    }
    if (problems.isEmpty()) {
      for (Picture picture : pictures) {
        if (picture instanceof Picture.Series cuts) {
          cuts.forEach(cut -> warmUp(cut, needed));
        }
      }
      context.nodeTextures().keepOnly(owners);
      prepared.clear();
      inherited.clear();
      prepared.addAll(needed);
      plans.subList(Math.min(1, plans.size()), plans.size()).clear();
      pool.trim();
    }
    freeUnused();
    return List.copyOf(problems);
  }

  /** Drops the plans, and with them the nodes of their passes. */
  void forget() {
    if (plans.isEmpty()) {
      return;
    }
    inherited.clear();
    for (FusionPlan plan : plans) {
      for (FusedDrawCall call : plan.calls) {
        call.addResourcesTo(inherited);
        call.release(pool);
      }
    }
    inherited.removeIf(DataTexture.class::isInstance);
    plans.clear();
    freeUnused();
  }

  /**
   * Compiles a picture's shaders and draws one pixel, since drivers defer slow work to the first
   * draw.
   */
  private void warmUp(Picture picture, Set<Object> needed) {
    Pass root = Pass.resolve(picture, width, height);
    if (root == null || resources.programCount() > MOST_PREPARED) {
      return;
    }

    FusionPlan plan = new FusionPlan(new PassGraph(root, width, height), resources, null);
    Set<Object> used = new HashSet<>();
    Arrays.stream(plan.calls).forEach(call -> call.addResourcesTo(used));
    used.removeIf(DataTexture.class::isInstance);
    needed.addAll(used);
    if (warmedUp.addAll(used.stream().filter(CustomRenderer.ResourceKey.class::isInstance).toList())
        || used.stream()
            .anyMatch(each -> each instanceof FusedProgram program && !program.hasDrawn())) {
      NodeTextureStore scratch = new NodeTextureStore();
      glEnable(GL_SCISSOR_TEST);
      glScissor(0, 0, 1, 1);
      try {
        run(
            plan.calls,
            new DrawContext(
                width, height, pool, scratch, blank.texture(), context.repeatSampler()));
      } finally {
        glDisable(GL_SCISSOR_TEST);
        Arrays.stream(plan.calls).forEach(call -> call.release(pool));
        scratch.keepOnly(Set.of());
      }
    }
  }

  /** Draws a picture, and returns the target that holds it until the next call; null if empty. */
  @Nullable RenderTarget draw(@Nullable Picture picture) {
    Pass root = Pass.resolve(picture, width, height);
    if (root == null) {
      return null;
    }
    NodeTexture[] feedbackTextures = planFor(root).feedbackTextures;
    // The last goes first, since replaying it also replays those that it reads.
    for (int i = feedbackTextures.length - 1; i >= 0; i--) {
      Past past = requireNonNull(feedbackTextures[i].past());
      for (long frame = context.nodeTextures().firstMissing(feedbackTextures[i], past);
          frame < past.frame();
          frame++) {
        draw(past.replay(feedbackTextures[i].owner(), frame));
      }
    }
    for (NodeTexture feedback : feedbackTextures) {
      context.nodeTextures().advance(feedback, requireNonNull(feedback.past()));
    }
    FusedDrawCall[] calls = (feedbackTextures.length == 0 ? plans.get(0) : planFor(root)).calls;
    resources.followAssets();
    for (FusedDrawCall call : calls) {
      call.fetchBitmaps();
    }
    return run(calls, context);
  }

  private @Nullable RenderTarget run(FusedDrawCall[] calls, DrawContext on) {
    for (FusedDrawCall call : calls) {
      call.readUniforms(width, height);
      call.readsLeft = 0;
      call.isWorthKeeping = false;
      if (call.texturePair(on) != null || call.hasChanged) {
        call.release(pool);
      }
    }
    FusedDrawCall last = calls[calls.length - 1];
    last.readsLeft = 1;
    for (int i = calls.length - 1; i >= 0; i--) {
      countReads(calls[i]);
    }
    for (FusedDrawCall call : calls) {
      if (isDue(call)) {
        boolean isTimed = on.equals(context) && timers.begin(call.chargedNodes());
        call.draw(on);
        if (isTimed) {
          timers.end();
        }
        drawCalls++;
        releaseInputs(call);
      }
    }
    return last.target;
  }

  int blankTexture() {
    return blank.texture();
  }

  RenderCounts counts() {
    return new RenderCounts(
        drawCalls, pool.size(), resources.programCount(), resources.textureCount());
  }

  private static boolean isDue(FusedDrawCall call) {
    return call.readsLeft > 0 && call.target == null;
  }

  /** Counts reads, and marks an input for caching if it is unchanged while its reader changes. */
  private static void countReads(FusedDrawCall reader) {
    if (!isDue(reader)) {
      return;
    }
    for (FusedDrawCall input : reader.inputs) {
      if (input != null) {
        input.readsLeft++;
        input.isWorthKeeping |=
            !reader.isFixed && (input.isFixed || (reader.hasChanged && !input.hasChanged));
      }
    }
  }

  private void releaseInputs(FusedDrawCall reader) {
    for (FusedDrawCall input : reader.inputs) {
      if (input != null && --input.readsLeft == 0 && !(input.isWorthKeeping && pool.hasRoom())) {
        input.release(pool);
      }
    }
  }

  private FusionPlan planFor(Pass root) {
    FusionPlan before = plans.isEmpty() ? null : plans.get(0);
    for (int i = 0; i < plans.size(); i++) {
      FusionPlan plan = plans.get(i);
      if (plan.graph.matches(root)) {
        if (i > 0) {
          plans.remove(i);
          switchTo(plan, before);
        }
        return plan;
      }
    }
    FusionPlan plan = new FusionPlan(new PassGraph(root, width, height), resources, before);
    switchTo(plan, before);
    int passes = 0;
    for (int i = 1; i < plans.size(); i++) {
      passes += plans.get(i).graph.order().size();
      if (i == MOST_PLANS || passes > MOST_PASSES) {
        plans.subList(i, plans.size()).clear();
      }
    }
    freeUnused();
    return plan;
  }

  private void switchTo(FusionPlan plan, @Nullable FusionPlan before) {
    plans.add(0, plan);
    if (before != null) {
      for (FusedDrawCall call : before.calls) {
        if (!plan.has(call)) {
          call.release(pool);
        }
      }
    }
  }

  private void freeUnused() {
    Set<Object> used = new HashSet<>(prepared);
    used.addAll(inherited);
    for (FusionPlan plan : plans) {
      for (FusedDrawCall call : plan.calls) {
        call.addResourcesTo(used);
      }
    }
    warmedUp.retainAll(used);
    resources.keepOnly(used);
  }
}
