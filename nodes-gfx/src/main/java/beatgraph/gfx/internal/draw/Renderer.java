package beatgraph.gfx.internal.draw;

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
import beatgraph.gfx.internal.pass.Bitmap;
import beatgraph.gfx.internal.pass.Pass;
import beatgraph.gfx.internal.pass.Routine;
import beatgraph.gfx.internal.pass.Sampler;
import beatgraph.gfx.internal.pass.Sheet;
import beatgraph.gfx.internal.pass.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws pictures into half-float targets, and owns all that this takes. */
final class Renderer {
  /** Switches and blurs go back and forth between a few wirings; each is planned only once. */
  private static final int MOST_PLANS = 32;

  /** The passes that the remembered plans may hold between them. */
  private static final int MOST_PASSES = 20_000;

  /** Past this many programs, the fused shaders of later cuts wait until they are needed. */
  private static final int MOST_PREPARED = 512;

  private final int width;
  private final int height;
  private final Resources resources;
  private final TargetPool pool;
  private final Target blank = Target.create(GL_RGBA8, 1, 1);

  /** The plan in use comes first, and the one longest unused last. */
  private final List<Plan> plans = new ArrayList<>();

  private final Set<Object> prepared = new HashSet<>();
  private final Set<Object> rehearsed = new HashSet<>();

  /** What the plans that were last forgotten used, which their successors are likely to use. */
  private final Set<Object> inherited = new HashSet<>();

  private final Easel easel;
  final PassTimers timers = new PassTimers();
  private long drawCalls;

  /** What has been done and what is held. */
  record Counts(long drawCalls, int targets, int programs, int textures) {}

  Renderer(int width, int height) {
    this.width = width;
    this.height = height;
    resources = new Resources(width, height);
    pool = new TargetPool(width, height);
    glClear(GL_COLOR_BUFFER_BIT);
    pool.giveBack(pool.take());
    int tiling = glGenSamplers();
    glSamplerParameteri(tiling, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    easel = new Easel(width, height, pool, new Sheets(), blank.texture(), tiling);
  }

  /**
   * Compiles and uploads what the pictures need. If all is well they replace the pictures before,
   * and what only those needed is freed.
   */
  List<Problem> prepare(List<Picture> pictures) {
    Set<Problem> problems = new LinkedHashSet<>();
    Set<Recipe> tried = new HashSet<>();
    Set<Object> needed = new HashSet<>();
    Set<String> owners = new HashSet<>();
    resources.forgetFailures();
    for (Pass pass : pictures.stream().flatMap(picture -> Pass.allOf(picture).stream()).toList()) {
      Recipe recipe = Recipe.of(List.of(pass), false);
      if (pass.code() instanceof Routine routine) {
        Set<Object> own = new LinkedHashSet<>();
        resources.open(routine, own);
        own.forEach(need -> problems.addAll(resources.problemsOf(need)));
        needed.addAll(own);
      } else if (tried.add(recipe)) {
        Stream.ofNullable(resources.program(recipe)).forEach(needed::add);
        problems.addAll(resources.problemsOf(recipe));
      }
      for (Sampler sampler : pass.samplers()) {
        Bitmap bitmap = sampler.bitmap();
        if (bitmap != null && needed.add(bitmap) && resources.texture(bitmap) == 0) {
          problems.addAll(resources.problemsOf(bitmap));
        }
      }
      Stream.ofNullable(pass.sheet()).map(Sheet::owner).forEach(owners::add);
    }
    if (problems.isEmpty()) {
      for (Picture picture : pictures) {
        if (picture instanceof Picture.Series cuts) {
          cuts.forEach(cut -> rehearse(cut, needed));
        }
      }
      easel.sheets().keepOnly(owners);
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
    for (Plan plan : plans) {
      for (Step step : plan.steps) {
        step.addResourcesTo(inherited);
        step.release(pool);
      }
    }
    inherited.removeIf(Table.class::isInstance);
    plans.clear();
    freeUnused();
  }

  /**
   * Compiles what a wiring needs, and draws one pixel: drivers do their slow work at the first
   * draw.
   */
  private void rehearse(Picture picture, Set<Object> needed) {
    Pass root = Pass.drawing(picture, width, height);
    if (root == null || resources.programCount() > MOST_PREPARED) {
      return;
    }

    Plan plan = new Plan(new Wiring(root, width, height), resources, null);
    Set<Object> used = new HashSet<>();
    Arrays.stream(plan.steps).forEach(step -> step.addResourcesTo(used));
    used.removeIf(Table.class::isInstance);
    needed.addAll(used);
    if (rehearsed.addAll(used.stream().filter(Routine.Need.class::isInstance).toList())
        || used.stream().anyMatch(each -> each instanceof Program program && !program.hasDrawn())) {
      Sheets scratch = new Sheets();
      glEnable(GL_SCISSOR_TEST);
      glScissor(0, 0, 1, 1);
      try {
        run(plan.steps, new Easel(width, height, pool, scratch, blank.texture(), easel.tiling()));
      } finally {
        glDisable(GL_SCISSOR_TEST);
        Arrays.stream(plan.steps).forEach(step -> step.release(pool));
        scratch.keepOnly(Set.of());
      }
    }
  }

  /** Draws a picture, and returns the target that holds it until the next call; null if empty. */
  @Nullable Target draw(@Nullable Picture picture) {
    Pass root = Pass.drawing(picture, width, height);
    if (root == null) {
      return null;
    }
    Sheet[] memories = planFor(root).memories;
    // The last goes first, since its replay brings those that feed it along.
    for (int i = memories.length - 1; i >= 0; i--) {
      Past past = requireNonNull(memories[i].past());
      for (long frame = easel.sheets().firstMissing(memories[i], past);
          frame < past.frame();
          frame++) {
        draw(past.replay(memories[i].owner(), frame));
      }
    }
    for (Sheet memory : memories) {
      easel.sheets().advance(memory, requireNonNull(memory.past()));
    }
    Step[] steps = (memories.length == 0 ? plans.get(0) : planFor(root)).steps;
    resources.followAssets();
    for (Step step : steps) {
      step.fetchBitmaps();
    }
    return run(steps, easel);
  }

  private @Nullable Target run(Step[] steps, Easel on) {
    for (Step step : steps) {
      step.sample(width, height);
      step.readsLeft = 0;
      step.isWorthKeeping = false;
      if (step.page(on) != null || step.hasChanged) {
        step.release(pool);
      }
    }
    Step last = steps[steps.length - 1];
    last.readsLeft = 1;
    for (int i = steps.length - 1; i >= 0; i--) {
      countReads(steps[i]);
    }
    for (Step step : steps) {
      if (isDue(step)) {
        boolean isTimed = on.equals(easel) && timers.begin(step.payers());
        step.draw(on);
        if (isTimed) {
          timers.end();
        }
        drawCalls++;
        releaseInputs(step);
      }
    }
    return last.target;
  }

  int blankTexture() {
    return blank.texture();
  }

  Counts counts() {
    return new Counts(drawCalls, pool.size(), resources.programCount(), resources.textureCount());
  }

  private static boolean isDue(Step step) {
    return step.readsLeft > 0 && step.target == null;
  }

  /** Pictures are kept where stillness ends: those that stand still under one that moves. */
  private static void countReads(Step reader) {
    if (!isDue(reader)) {
      return;
    }
    for (Step input : reader.inputs) {
      if (input != null) {
        input.readsLeft++;
        input.isWorthKeeping |=
            !reader.isFixed && (input.isFixed || (reader.hasChanged && !input.hasChanged));
      }
    }
  }

  private void releaseInputs(Step reader) {
    for (Step input : reader.inputs) {
      if (input != null && --input.readsLeft == 0 && !(input.isWorthKeeping && pool.hasRoom())) {
        input.release(pool);
      }
    }
  }

  private Plan planFor(Pass root) {
    Plan before = plans.isEmpty() ? null : plans.get(0);
    for (int i = 0; i < plans.size(); i++) {
      Plan plan = plans.get(i);
      if (plan.wiring.holdsFor(root)) {
        if (i > 0) {
          plans.remove(i);
          switchTo(plan, before);
        }
        return plan;
      }
    }
    Plan plan = new Plan(new Wiring(root, width, height), resources, before);
    switchTo(plan, before);
    int passes = 0;
    for (int i = 1; i < plans.size(); i++) {
      passes += plans.get(i).wiring.order().size();
      if (i == MOST_PLANS || passes > MOST_PASSES) {
        plans.subList(i, plans.size()).clear();
      }
    }
    freeUnused();
    return plan;
  }

  private void switchTo(Plan plan, @Nullable Plan before) {
    plans.add(0, plan);
    if (before != null) {
      for (Step step : before.steps) {
        if (!plan.has(step)) {
          step.release(pool);
        }
      }
    }
  }

  private void freeUnused() {
    Set<Object> used = new HashSet<>(prepared);
    used.addAll(inherited);
    for (Plan plan : plans) {
      for (Step step : plan.steps) {
        step.addResourcesTo(used);
      }
    }
    rehearsed.retainAll(used);
    resources.keepOnly(used);
  }
}
