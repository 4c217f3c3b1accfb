package beatgraph.gfx.internal.scene.render;

import static org.lwjgl.opengl.GL11C.glColorMask;
import static org.lwjgl.opengl.GL20C.glUniform1f;
import static org.lwjgl.opengl.GL20C.glUniform1i;

import beatgraph.core.math.Maths;
import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.graph.FlatSceneGraph;
import beatgraph.gfx.internal.scene.graph.MeshDrawable;
import beatgraph.gfx.internal.scene.graph.SceneDescription;
import beatgraph.gfx.internal.scene.graph.SceneLight;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * Draws the shadows (by shadow maps) and the screen-space ambient occlusion that meshes cast on
 * meshes and shapes alike.
 */
final class MeshShadowPass {
  /** Each face of a cube map overlaps its neighbours a little, for the taps at its edges. */
  private static final double OVERLAP = 1.15;

  /** How far a directional light's shadows extend from the camera's target, in distances to it. */
  private static final double WIDEST = 3;

  private final FlatSceneGraph sceneGraph;
  private final DrawBatches batches;
  private final FrameUniforms frame;
  private final SceneTargets targets;
  private final MeshShadowStencil stencil;
  private final ShadowMap map;
  private final SceneShader shadow;
  private final SceneShader occlusion;
  private final SceneShader blur;
  private final BoundingBox meshes = new BoundingBox();
  private final Matrix4d toLightClip = new Matrix4d();
  private final Vector3d axis = new Vector3d();
  private final Vector3d middle = new Vector3d();
  private final Vector3d up = new Vector3d();

  /** The size of a texel where w is 1, and the fraction of the light's view that is used. */
  private double texel;

  private double edge;

  MeshShadowPass(
      FlatSceneGraph sceneGraph,
      DrawBatches batches,
      FrameUniforms frame,
      SceneTargets targets,
      ShadowBoundsWriter shadowBounds,
      CustomRenderer.ResourceStore store) {
    stencil = new MeshShadowStencil(sceneGraph, shadowBounds, store);
    this.sceneGraph = sceneGraph;
    this.batches = batches;
    this.frame = frame;
    this.targets = targets;
    map =
        store.get(
            new ShadowMap.ShadowMapKey(
                Math.max(512, Math.min(4096, Integer.highestOneBit(2 * targets.height)))));
    shadow = store.get(SceneShader.SceneShaderKey.fullScreen("mesh-shade.glsl", "SHADOW"));
    occlusion = store.get(SceneShader.SceneShaderKey.fullScreen("mesh-shade.glsl", "OCCLUSION"));
    blur = store.get(SceneShader.SceneShaderKey.fullScreen("mesh-shade.glsl", "BLUR"));
  }

  /** Multiplies shadows and occlusion into the shadow mask. */
  void draw(SceneDescription scene) {
    meshes.clear();
    for (int i = 0; i < sceneGraph.items.length; i++) {
      if (sceneGraph.items[i].drawable() instanceof MeshDrawable) {
        meshes.add(sceneGraph.boxes[i]);
      }
    }
    if (meshes.isEmpty() || (frame.shadowLights[0] < 0 && scene.occlusion == 0)) {
      return;
    }
    targets.drawInto(targets.noisyShadowMask);
    GlState.clearToWhite();
    for (int channel = 0;
        channel < frame.shadowLights.length && frame.shadowLights[channel] >= 0;
        channel++) {
      SceneLight light = scene.lights.get(frame.shadowLights[channel]);
      stencil.mark(channel, light, 0);
      drawShadow(light, channel);
    }
    if (scene.occlusion > 0) {
      stencil.mark(MeshShadowStencil.OCCLUSION, null, scene.occlusionReach);
      GlState.forMultiply();
      glColorMask(false, false, false, true);
      glUniform1f(occlusion.use().location("reach"), (float) scene.occlusionReach);
      stencil.drawMasked(occlusion, 1 << MeshShadowStencil.OCCLUSION);
    }
    GlState.forMultiply();
    targets.drawInto(targets.shadowMask);
    SceneShader.TextureUnit.SOURCE.bind(targets.noisyShadowMask.texture(), 0);
    stencil.drawMasked(blur, -1);
  }

  private void drawShadow(SceneLight light, int channel) {
    double radius = meshes.half.length();
    double away = meshes.centre.distance(light.worldPosition);
    if (light.kind == SceneLight.LightKind.DIRECTIONAL) {
      lookAlong(light, radius);
    } else if (light.kind == SceneLight.LightKind.SPOT
        && light.outer < 1
        && radius > away * light.outer) {
      lookFrom(light, axis.set(light.worldDirection), StrictMath.tan(light.outer) * OVERLAP, 1);
    } else if (away > 1.3 * radius) {
      double halfHeight = radius / Math.sqrt(away * away - radius * radius) + light.softness;
      lookFrom(light, meshes.centre.sub(light.worldPosition, axis).normalize(), halfHeight, 1);
    } else {
      for (int face = 0; face < 6; face++) {
        lookFrom(
            light, axis.zero().setComponent(face / 2, 2 * (face % 2) - 1), OVERLAP, 1 / OVERLAP);
        drawView(channel);
      }
      return;
    }
    drawView(channel);
  }

  /** The light's view grows in steps and snaps to texels, so that static shadows do not shimmer. */
  private void lookAlong(SceneLight light, double radius) {
    boolean isWide = radius > WIDEST * frame.targetDistance;
    double needed = (isWide ? WIDEST * frame.targetDistance : radius) * (1.01 + 2 * light.softness);
    double half = Maths.exp2(Math.ceil(3 * StrictMath.log(needed) / StrictMath.log(2)) / 3);
    texel = 2 * half / map.side;
    edge = 1;
    toLightClip.setLookAlong(axis.set(light.worldDirection), upFor(axis));
    toLightClip.transformPosition(isWide ? frame.sceneCamera.target : meshes.centre, middle);
    toLightClip.translateLocal(
        -Math.rint(middle.x / texel) * texel, -Math.rint(middle.y / texel) * texel, 0);
    toLightClip.scaleLocal(1 / half, 1 / half, 0);
  }

  private void lookFrom(SceneLight light, Vector3d along, double halfHeight, double usedFraction) {
    texel = 2 * halfHeight / map.side;
    edge = usedFraction;
    double near = 1e-3 * meshes.half.length();
    toLightClip.setPerspective(2 * StrictMath.atan(halfHeight), 1, near, Double.POSITIVE_INFINITY);
    toLightClip.lookAt(light.worldPosition, light.worldPosition.add(along, middle), upFor(along));
  }

  private Vector3d upFor(Vector3d along) {
    return Math.abs(along.y) > 0.999 ? up.set(0, 0, 1) : up.set(0, 1, 0);
  }

  private void drawView(int channel) {
    double range = 2.02 * meshes.extentAlong(axis.x, axis.y, axis.z) + 1e-3 * meshes.half.length();
    double offset = 0.5 - meshes.centre.dot(axis) / range;
    GlState.forSurfaces();
    map.begin();
    batches.chooseIn(toLightClip);
    boolean isEmpty = true;
    for (DrawBatch batch : batches.all) {
      SceneShader depth =
          batch.field == null && batch.chosenCount > 0
              ? batch.use(DrawBatch.BatchPurpose.SHADOW)
              : null;
      if (depth != null) {
        isEmpty = false;
        setView(depth, range, offset);
        batch.drawChosen(sceneGraph);
      }
    }
    targets.drawInto(targets.noisyShadowMask);
    if (!isEmpty) {
      GlState.forMultiply();
      glColorMask(channel == 0, channel == 1, channel == 2, false);
      SceneShader.TextureUnit.SOURCE.bind(map.texture, 0);
      setView(shadow.use(), range, offset);
      shadow.set("view", edge, texel, range, 0);
      glUniform1i(shadow.location("lamp"), frame.shadowLights[channel]);
      stencil.drawMasked(shadow, 1 << channel);
    }
  }

  private void setView(SceneShader shader, double range, double offset) {
    shader.set("toLamp", toLightClip);
    shader.set("depthPlane", axis.x / range, axis.y / range, axis.z / range, offset);
  }
}
