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

/** The deferred renderer for one scene at one size. */
final class SceneRenderer implements CustomRenderer.PreparedRenderer {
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
  private final SceneTextures textures;
  private final DrawBatches batches;
  private final ShapeShadowPass shapeShadows;
  private final @Nullable MeshShadowPass meshShadows;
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
    uploader = store.get(FrameUploader.KEY);
    targets = store.get(new SceneTargets.SceneTargetsKey(sampled(width), sampled(height)));
    textures = new SceneTextures(scene, sceneView.uses, sceneView.owner, store, height);
    Set<DrawBatch.BatchPurpose> purposes =
        EnumSet.range(
            DrawBatch.BatchPurpose.SURFACE,
            sceneView.mayDebug ? DrawBatch.BatchPurpose.WIRE : DrawBatch.BatchPurpose.OCCLUSION);
    batches = new DrawBatches(scene.sceneGraph, purposes, store, textures);
    ShadowBoundsWriter shadowBounds = new ShadowBoundsWriter(scene.sceneGraph, frame);
    shapeShadows = new ShapeShadowPass(batches, frame, shadowBounds, uploader);
    meshShadows =
        batches.hasMeshes()
            ? new MeshShadowPass(scene.sceneGraph, batches, frame, targets, shadowBounds, store)
            : null;
    debugView = sceneView.mayDebug ? new DebugView(scene, batches, frame, store) : null;
    String sky = scene.skyImage == null ? "PLAIN" : "SKY";
    light =
        store.get(
            SceneShader.SceneShaderKey.fullScreen(
                "light.glsl",
                sky,
                scene.mayHaveFog ? "FOG" : "CLEAR",
                "LAMPS " + scene.lights.size()));
    background = store.get(SceneShader.SceneShaderKey.fullScreen("sky.glsl", sky, "BACKGROUND"));
    gather =
        store.get(
            SceneShader.SceneShaderKey.fullScreen(
                "resolve.glsl",
                scene.sampling == 1 ? "SAME_SIZE" : "GATHER " + (int) Math.ceil(scene.sampling)));
    edges =
        scene.sampling > 1
            ? null
            : store.get(SceneShader.SceneShaderKey.fullScreen("resolve.glsl", "EDGES"));
  }

  private int sampled(int pixels) {
    return (int) Math.max(1, Math.round(pixels * scene.sampling));
  }

  @Override
  public void setInput(int sampler, int texture, long revision) {
    textures.setInput(sampler, texture, revision);
  }

  @Override
  public void draw(int framebuffer) {
    glGetIntegerv(GL_VERTEX_ARRAY_BINDING, arrayBefore);
    glBindVertexArray(uploader.emptyArray);
    sceneView.updateScene.run();
    scene.sceneGraph.update();
    frame.update(scene, sceneView.viewpoint, (double) width / height);
    frame.put(uploader.start(), scene, targets.width, targets.height);
    uploader.uploadUniforms();
    textures.update();
    drawSurfaces();
    drawShadows();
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
    if (frame.sceneCamera.isOrthographic) {
      glEnable(
          GL_DEPTH_CLAMP); // An orthographic view has a far plane, which infinite shapes cross.
    }
    // The other targets are read only where there is a surface.
    glClearBufferfv(GL_COLOR, 0, nothing);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    batches.chooseIn(frame.toClip);
    batches.draw(DrawBatch.BatchPurpose.SURFACE);
  }

  private void drawShadows() {
    targets.drawInto(targets.shadowMask);
    SceneShader.TextureUnit.GEOMETRY.bind(targets.geometry.texture(), 0);
    GlState.clearToWhite();
    if (meshShadows != null) {
      meshShadows.draw(scene);
    }
    GlState.forMultiply();
    shapeShadows.draw(scene);
  }

  private void drawLight() {
    targets.drawInto(targets.lit);
    SceneShader.TextureUnit.BASES.bind(targets.baseColors.texture(), 0);
    SceneShader.TextureUnit.NORMALS.bind(targets.normals.texture(), 0);
    SceneShader.TextureUnit.GLOWS.bind(targets.emission.texture(), 0);
    SceneShader.TextureUnit.SHADES.bind(targets.shadowMask.texture(), 0);
    SceneShader.TextureUnit.SOURCE.bind(textures.panorama(), uploader.panoramaSampler);
    GlState.forOverlay(GL_GREATER);
    light.drawFullScreen();
    SceneShader.TextureUnit.SOURCE.bind(textures.sky(), 0);
    GlState.forOverlay(GL_LEQUAL);
    background.drawFullScreen();
    int asked = sceneView.viewpoint.debug();
    SceneDescription.DebugMode view =
        asked > 0 && asked < VIEWS.length ? VIEWS[asked] : scene.debug;
    if (debugView != null && view != SceneDescription.DebugMode.OFF) {
      debugView.draw(view);
    }
  }
}
