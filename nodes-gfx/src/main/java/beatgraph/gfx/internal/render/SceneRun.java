package beatgraph.gfx.internal.render;

import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_CLAMP;
import static org.lwjgl.opengl.GL33C.GL_GREATER;
import static org.lwjgl.opengl.GL33C.GL_LEQUAL;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glGetInteger;

import beatgraph.gfx.internal.pass.Routine;
import beatgraph.gfx.internal.world.Stage;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Draws one stage at one size. */
final class SceneRun implements Routine.Run {
  private static final Shader.Unit[] UNITS = Shader.Unit.values();
  private static final Stage.Debug[] VIEWS = Stage.Debug.values();

  private final Rendition rendition;
  private final Stage stage;
  private final int width;
  private final int height;
  private final FrameBlock frame = new FrameBlock();
  private final Feed feed;
  private final Targets targets;
  private final Pictures pictures;
  private final Batches batches;
  private final ShapeShade shapeShade;
  private final @Nullable MeshShade meshShade;
  private final @Nullable DebugView debugView;
  private final Shader light;
  private final Shader background;
  private final Shader gather;
  private final @Nullable Shader edges;

  SceneRun(Rendition rendition, Routine.Store store, int width, int height) {
    this.rendition = rendition;
    this.width = width;
    this.height = height;
    stage = rendition.stage;
    feed = store.get(Feed.NEED);
    targets = store.get(new Targets.Size(sampled(width), sampled(height)));
    pictures = new Pictures(stage, rendition.uses, rendition.owner, store, height);
    Set<Batch.Job> jobs = EnumSet.range(Batch.Job.SURFACE, rendition.mayDebug ? Batch.Job.WIRE : Batch.Job.OCCLUSION);
    batches = new Batches(stage.world, jobs, store, pictures);
    shapeShade = new ShapeShade(stage.world, batches, frame, feed);
    meshShade = batches.hasMeshes() ? new MeshShade(stage.world, batches, frame, targets, store) : null;
    debugView = rendition.mayDebug ? new DebugView(stage, batches, frame, store) : null;
    String sky = stage.skyImage == null ? "PLAIN" : "SKY";
    light = store.get(Shader.Source.of("light.glsl", sky, "LAMPS " + stage.lamps.size()));
    background = store.get(Shader.Source.of("sky.glsl", sky, "BACKGROUND"));
    gather = store.get(Shader.Source.of("resolve.glsl", "GATHER " + (int) Math.ceil(stage.sampling)));
    edges = stage.sampling > 1 ? null : store.get(Shader.Source.of("resolve.glsl", "EDGES"));
  }

  private int sampled(int pixels) {
    return (int) Math.max(1, Math.round(pixels * stage.sampling));
  }

  @Override
  public void feed(int sampler, int texture, long revision) {
    pictures.feed(sampler, texture, revision);
  }

  @Override
  public void draw(int framebuffer) {
    int arrayBefore = glGetInteger(GL_VERTEX_ARRAY_BINDING);
    glBindVertexArray(feed.plainArray);
    rendition.settle.run();
    stage.world.settle();
    frame.aim(stage, rendition.viewpoint, (double) width / height);
    frame.put(feed.start(), stage, targets.width, targets.height);
    feed.sendBlock();
    pictures.update();
    drawSurfaces();
    drawShade();
    drawLight();
    Switches.reset();
    Shader.Unit.SOURCE.bind(targets.lit.texture(), 0);
    gather.fill(framebuffer, width, height);
    if (edges != null && stage.isAntialiased) {
      edges.fill(framebuffer, width, height);
    }
    for (Shader.Unit unit : UNITS) {
      unit.bind(0, 0);
    }
    glBindVertexArray(arrayBefore);
  }

  private void drawSurfaces() {
    Shader.Unit.GEOMETRY.bind(0, 0);
    targets.drawInto(targets.geometry);
    Switches.forSurfaces();
    if (frame.eye.isParallel) {
      glEnable(GL_DEPTH_CLAMP); // Its view has an end, which the boxes of endless shapes pass.
    }
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    batches.chooseIn(frame.toClip);
    batches.draw(Batch.Job.SURFACE);
  }

  private void drawShade() {
    targets.drawInto(targets.shades);
    Shader.Unit.GEOMETRY.bind(targets.geometry.texture(), 0);
    Switches.clearToWhite();
    if (meshShade != null) {
      meshShade.draw(stage);
    }
    Switches.forShade();
    shapeShade.draw(stage);
  }

  private void drawLight() {
    targets.drawInto(targets.lit);
    Shader.Unit.BASES.bind(targets.bases.texture(), 0);
    Shader.Unit.NORMALS.bind(targets.normals.texture(), 0);
    Shader.Unit.GLOWS.bind(targets.glows.texture(), 0);
    Shader.Unit.SHADES.bind(targets.shades.texture(), 0);
    Shader.Unit.SOURCE.bind(pictures.panorama(), feed.panorama);
    Switches.forCover(GL_GREATER);
    light.cover();
    Shader.Unit.SOURCE.bind(pictures.sky(), 0);
    Switches.forCover(GL_LEQUAL);
    background.cover();
    int asked = rendition.viewpoint.debug();
    Stage.Debug view = asked > 0 && asked < VIEWS.length ? VIEWS[asked] : stage.debug;
    if (debugView != null && view != Stage.Debug.OFF) {
      debugView.draw(view);
    }
  }
}
