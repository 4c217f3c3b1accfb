package beatgraph.gfx.internal.scene.render;

import static org.lwjgl.opengl.GL11C.GL_ALWAYS;
import static org.lwjgl.opengl.GL11C.GL_FILL;
import static org.lwjgl.opengl.GL11C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL11C.GL_GREATER;
import static org.lwjgl.opengl.GL11C.GL_LEQUAL;
import static org.lwjgl.opengl.GL11C.GL_LINE;
import static org.lwjgl.opengl.GL11C.GL_LINES;
import static org.lwjgl.opengl.GL11C.glDrawArrays;
import static org.lwjgl.opengl.GL11C.glPolygonMode;
import static org.lwjgl.opengl.GL30C.glBindVertexArray;

import beatgraph.core.math.Maths;
import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.graph.Bvh;
import beatgraph.gfx.internal.scene.graph.SceneDescription;
import beatgraph.gfx.internal.scene.graph.SceneLight;
import beatgraph.gfx.internal.scene.graph.SceneNodeInstance;
import beatgraph.gfx.internal.scene.graph.Vec4Writer;
import java.nio.FloatBuffer;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** Draws the debug overlays over a scene's lit picture. */
final class DebugView implements Bvh.BvhVisitor {
  /** The vectors of a box's twelve lines, each with a position and a colour at both ends. */
  private static final int BOX_ROWS = 48;

  private static final int LIGHT_ROWS = 128;
  private static final int RIM_LINES = 12;

  private final SceneDescription scene;
  private final DrawBatches batches;
  private final FrameUniforms frame;
  private final FrameUploader uploader;
  private final SceneShader lines;
  private final SceneShader normals;
  private final SceneShader contours;
  private final Matrix4x3d identity = new Matrix4x3d();
  private final Matrix4x3d lightToWorld = new Matrix4x3d();
  private final Vector3d color = new Vector3d();
  private final Vector3d point = new Vector3d();
  private FloatBuffer into;

  DebugView(
      SceneDescription scene,
      DrawBatches batches,
      FrameUniforms frame,
      CustomRenderer.ResourceStore store) {
    this.scene = scene;
    this.batches = batches;
    this.frame = frame;
    uploader = store.get(FrameUploader.KEY);
    uploader.reserve(
        2 * BOX_ROWS * scene.sceneGraph.items.length + LIGHT_ROWS * SceneDescription.MOST_LIGHTS);
    into = uploader.start();
    lines = store.get(SceneShader.SceneShaderKey.of("debug.glsl", "LINES"));
    normals = store.get(SceneShader.SceneShaderKey.of("debug.glsl", "NORMALS"));
    contours = store.get(SceneShader.SceneShaderKey.of("debug.glsl"));
  }

  void draw(SceneDescription.DebugMode view) {
    boolean isAll = view == SceneDescription.DebugMode.ALL;
    GlState.forOverlay(GL_GREATER);
    if (view == SceneDescription.DebugMode.NORMALS) {
      normals.drawFullScreen();
    } else if (isAll || view == SceneDescription.DebugMode.WIREFRAME) {
      contours.drawFullScreen();
      GlState.forOverlay(GL_LEQUAL);
      glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
      batches.chooseIn(frame.toClip);
      batches.draw(DrawBatch.BatchPurpose.WIRE);
      glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    }
    into = uploader.start();
    if (isAll || view == SceneDescription.DebugMode.HIERARCHY) {
      scene.sceneGraph.bvh.visit(this);
    }
    for (int i = 0;
        (isAll || view == SceneDescription.DebugMode.BOXES) && i < scene.sceneGraph.items.length;
        i++) {
      SceneNodeInstance item = scene.sceneGraph.items[i];
      color.set(0.35, 1, 0.45);
      if (!scene.sceneGraph.boxes[i].isEmpty()) {
        box(item.drawable().bounds(), item.toWorld);
      }
    }
    for (int i = 0;
        (isAll || view == SceneDescription.DebugMode.LIGHTS) && i < scene.lights.size();
        i++) {
      light(scene.lights.get(i));
    }
    int ends = into.position() / 8;
    uploader.uploadVertices();
    GlState.forOverlay(GL_ALWAYS);
    lines.use();
    glBindVertexArray(uploader.lineArray);
    glDrawArrays(GL_LINES, 0, ends);
    glBindVertexArray(uploader.emptyArray);
  }

  /** Draws a BVH node, in a colour that shows its depth. */
  @Override
  public void visit(BoundingBox box, int depth) {
    for (int i = 0; i < 3; i++) {
      color.setComponent(i, 0.65 + 0.35 * Maths.cosTurns(depth / 7.0 - i / 3.0));
    }
    box(box, identity);
  }

  private void box(BoundingBox box, Matrix4x3d toWorld) {
    for (int line = 0; line < 12 && !box.isEmpty() && !box.isEndless(); line++) {
      int axis = line / 4;
      for (int end = -1; end <= 1; end += 2) {
        point.setComponent(axis, end);
        point.setComponent((axis + 1) % 3, 2 * (line & 1) - 1);
        point.setComponent((axis + 2) % 3, (line & 2) - 1);
        put(toWorld, point.mul(box.half).add(box.centre));
      }
    }
  }

  /** A point is a star, a spot its cone, and a sun a bundle of rays toward the camera's target. */
  private void light(SceneLight light) {
    double size = 0.08 * frame.targetDistance;
    boolean isSun = light.kind == SceneLight.LightKind.DIRECTIONAL;
    Vector3d along = light.worldDirection;
    color.set(light.color).add(1e-6, 1e-6, 1e-6).div(color.get(color.maxComponent()));
    lightToWorld.translation(
        isSun ? frame.sceneCamera.target.fma(-5 * size, along, point) : light.worldPosition);
    lightToWorld
        .rotateTowards(along, Math.abs(along.y) > 0.999 ? point.set(1, 0, 0) : point.set(0, 1, 0))
        .scale(size);
    boolean isSpot = light.kind == SceneLight.LightKind.SPOT;
    double rim = isSpot ? 3 * Maths.sinTurns(light.outer / Maths.TAU) : 0.5;
    double far = isSpot ? 3 * Maths.cosTurns(light.outer / Maths.TAU) : 0;
    for (int i = 0; i < RIM_LINES; i++) {
      double x = rim * Maths.cosTurns((double) i / RIM_LINES);
      double y = rim * Maths.sinTurns((double) i / RIM_LINES);
      if (light.kind == SceneLight.LightKind.POINT) {
        line(x, y, (i % 3 - 1) * rim, 0, 0, 0);
      } else {
        line(x, y, far, isSun ? x : 0, isSun ? y : 0, isSun ? 2 : 0);
        line(
            x,
            y,
            far,
            rim * Maths.cosTurns((i + 1.0) / RIM_LINES),
            rim * Maths.sinTurns((i + 1.0) / RIM_LINES),
            far);
      }
    }
  }

  private void line(double x, double y, double z, double toX, double toY, double toZ) {
    put(lightToWorld, point.set(x, y, z));
    put(lightToWorld, point.set(toX, toY, toZ));
  }

  private void put(Matrix4x3d toWorld, Vector3d at) {
    Vec4Writer.put(into, toWorld.transformPosition(at), 1);
    Vec4Writer.put(into, color, 1);
  }
}
