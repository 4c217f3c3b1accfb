package beatgraph.gfx.internal.scene.render;

import static org.lwjgl.opengl.GL11C.GL_COLOR;
import static org.lwjgl.opengl.GL11C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.GL_GREATER;
import static org.lwjgl.opengl.GL11C.GL_LEQUAL;
import static org.lwjgl.opengl.GL11C.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.glClear;
import static org.lwjgl.opengl.GL11C.glEnable;
import static org.lwjgl.opengl.GL11C.glGetIntegerv;
import static org.lwjgl.opengl.GL30C.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.GL30C.glBindVertexArray;
import static org.lwjgl.opengl.GL30C.glClearBufferfv;
import static org.lwjgl.opengl.GL32C.GL_DEPTH_CLAMP;

import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import beatgraph.gfx.internal.scene.graph.SceneDescription;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Draws one stage at one size. */
final class SceneRenderer implements CustomRenderer.OpenRenderer {
  private static final SceneShader.TextureUnit[] UNITS = SceneShader.TextureUnit.values();
  private static final SceneDescription.DebugMode[] VIEWS = SceneDescription.DebugMode.values();

  private final SceneView sceneView;
  private final SceneDescription scene;
  private final int width;
  private final int height;
  private final FrameUniforms frame = new FrameUniforms();
  private final float[] nothing = new float[4];
  private final int[] arrayBefore = new int[1];
  private final FrameUploader uploader;
  private final SceneTargets targets;
  private final SceneTextures pictures;
  private final DrawBatches batches;
  private final ShapeShadowPass shapeShade;
  private final @Nullable MeshShadowPass meshShade;
  private final @Nullable DebugView debugView;
  private final SceneShader light;
  private final SceneShader background;
  private final SceneShader gather;
  private final @Nullable SceneShader edges;

  SceneRenderer(SceneView sceneView, CustomRenderer.ResourceStore store, int width, int height) {
    this.sceneView = sceneView;
    this.width = width;
    this.height = height;
    scene = sceneView.scene;
    uploader = store.get(FrameUploader.NEED);
    targets = store.get(new SceneTargets.SceneTargetsKey(sampled(width), sampled(height)));
    pictures = new SceneTextures(scene, sceneView.uses, sceneView.owner, store, height);
    Set<DrawBatch.BatchPurpose> jobs =
        EnumSet.range(
            DrawBatch.BatchPurpose.SURFACE,
            sceneView.mayDebug ? DrawBatch.BatchPurpose.WIRE : DrawBatch.BatchPurpose.OCCLUSION);
    batches = new DrawBatches(scene.world, jobs, store, pictures);
    ShadowVolumes volumes = new ShadowVolumes(scene.world, frame);
    shapeShade = new ShapeShadowPass(batches, frame, volumes, uploader);
    meshShade =
        batches.hasMeshes()
            ? new MeshShadowPass(scene.world, batches, frame, targets, volumes, store)
            : null;
    debugView = sceneView.mayDebug ? new DebugView(scene, batches, frame, store) : null;
    String sky = scene.skyImage == null ? "PLAIN" : "SKY";
    light =
        store.get(
            SceneShader.SceneShaderKey.covering(
                "light.glsl",
                sky,
                scene.mayHaveFog ? "FOG" : "CLEAR",
                "LAMPS " + scene.lights.size()));
    background = store.get(SceneShader.SceneShaderKey.covering("sky.glsl", sky, "BACKGROUND"));
    gather =
        store.get(
            SceneShader.SceneShaderKey.covering(
                "resolve.glsl",
                scene.sampling == 1 ? "SAME_SIZE" : "GATHER " + (int) Math.ceil(scene.sampling)));
    edges =
        scene.sampling > 1
            ? null
            : store.get(SceneShader.SceneShaderKey.covering("resolve.glsl", "EDGES"));
  }

  private int sampled(int pixels) {
    return (int) Math.max(1, Math.round(pixels * scene.sampling));
  }

  @Override
  public void feed(int sampler, int texture, long revision) {
    pictures.feed(sampler, texture, revision);
  }

  @Override
  public void draw(int framebuffer) {
    glGetIntegerv(GL_VERTEX_ARRAY_BINDING, arrayBefore);
    glBindVertexArray(uploader.plainArray);
    sceneView.settle.run();
    scene.world.settle();
    frame.aim(scene, sceneView.viewpoint, (double) width / height);
    frame.put(uploader.start(), scene, targets.width, targets.height);
    uploader.sendBlock();
    pictures.update();
    drawSurfaces();
    drawShade();
    drawLight();
    GlState.reset();
    SceneShader.TextureUnit.SOURCE.bind(targets.lit.texture(), 0);
    gather.fill(framebuffer, width, height);
    if (edges != null && scene.isAntialiased) {
      edges.fill(framebuffer, width, height);
    }
    for (SceneShader.TextureUnit unit : UNITS) {
      unit.bind(0, 0);
    }
    glBindVertexArray(arrayBefore[0]);
  }

  private void drawSurfaces() {
    SceneShader.TextureUnit.GEOMETRY.bind(0, 0);
    targets.drawInto(targets.geometry);
    GlState.forSurfaces();
    if (frame.sceneCamera.isParallel) {
      glEnable(GL_DEPTH_CLAMP); // Its view has an end, which the boxes of endless shapes pass.
    }
    // The other targets are read only where there is a surface.
    glClearBufferfv(GL_COLOR, 0, nothing);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    batches.chooseIn(frame.toClip);
    batches.draw(DrawBatch.BatchPurpose.SURFACE);
  }

  private void drawShade() {
    targets.drawInto(targets.shades);
    SceneShader.TextureUnit.GEOMETRY.bind(targets.geometry.texture(), 0);
    GlState.clearToWhite();
    if (meshShade != null) {
      meshShade.draw(scene);
    }
    GlState.forShade();
    shapeShade.draw(scene);
  }

  private void drawLight() {
    targets.drawInto(targets.lit);
    SceneShader.TextureUnit.BASES.bind(targets.bases.texture(), 0);
    SceneShader.TextureUnit.NORMALS.bind(targets.normals.texture(), 0);
    SceneShader.TextureUnit.GLOWS.bind(targets.glows.texture(), 0);
    SceneShader.TextureUnit.SHADES.bind(targets.shades.texture(), 0);
    SceneShader.TextureUnit.SOURCE.bind(pictures.panorama(), uploader.panorama);
    GlState.forCover(GL_GREATER);
    light.cover();
    SceneShader.TextureUnit.SOURCE.bind(pictures.sky(), 0);
    GlState.forCover(GL_LEQUAL);
    background.cover();
    int asked = sceneView.viewpoint.debug();
    SceneDescription.DebugMode view =
        asked > 0 && asked < VIEWS.length ? VIEWS[asked] : scene.debug;
    if (debugView != null && view != SceneDescription.DebugMode.OFF) {
      debugView.draw(view);
    }
  }
}
