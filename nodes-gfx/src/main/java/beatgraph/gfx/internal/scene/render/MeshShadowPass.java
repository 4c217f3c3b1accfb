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

/** The shadows and the occlusion that meshes cause, on meshes and shapes alike. */
final class MeshShadowPass {
  /** A face of a cube sees a little of its neighbours, for the taps at its edges. */
  private static final double OVERLAP = 1.15;

  /** A sun's shadows reach this far from the camera's target, in distances to it. */
  private static final double WIDEST = 3;

  private final FlatSceneGraph world;
  private final DrawBatches batches;
  private final FrameUniforms frame;
  private final SceneTargets targets;
  private final MeshShadowStencil marks;
  private final ShadowMap map;
  private final SceneShader shadow;
  private final SceneShader occlusion;
  private final SceneShader blur;
  private final BoundingBox meshes = new BoundingBox();
  private final Matrix4d toLamp = new Matrix4d();
  private final Vector3d axis = new Vector3d();
  private final Vector3d middle = new Vector3d();
  private final Vector3d up = new Vector3d();

  /** The size of a texel where w is 1, and the part of the view that counts. */
  private double texel;

  private double edge;

  MeshShadowPass(
      FlatSceneGraph world,
      DrawBatches batches,
      FrameUniforms frame,
      SceneTargets targets,
      ShadowVolumes volumes,
      CustomRenderer.ResourceStore store) {
    marks = new MeshShadowStencil(world, volumes, store);
    this.world = world;
    this.batches = batches;
    this.frame = frame;
    this.targets = targets;
    map =
        store.get(
            new ShadowMap.ShadowMapKey(
                Math.max(512, Math.min(4096, Integer.highestOneBit(2 * targets.height)))));
    shadow = store.get(SceneShader.SceneShaderKey.covering("mesh-shade.glsl", "SHADOW"));
    occlusion = store.get(SceneShader.SceneShaderKey.covering("mesh-shade.glsl", "OCCLUSION"));
    blur = store.get(SceneShader.SceneShaderKey.covering("mesh-shade.glsl", "BLUR"));
  }

  /** Multiplies both into the shades. */
  void draw(SceneDescription scene) {
    meshes.clear();
    for (int i = 0; i < world.items.length; i++) {
      if (world.items[i].form() instanceof MeshDrawable) {
        meshes.add(world.boxes[i]);
      }
    }
    if (meshes.isEmpty() || (frame.casters[0] < 0 && scene.occlusion == 0)) {
      return;
    }
    targets.drawInto(targets.grainyShades);
    GlState.clearToWhite();
    for (int channel = 0;
        channel < frame.casters.length && frame.casters[channel] >= 0;
        channel++) {
      SceneLight light = scene.lights.get(frame.casters[channel]);
      marks.mark(channel, light, 0);
      drawShadow(light, channel);
    }
    if (scene.occlusion > 0) {
      marks.mark(MeshShadowStencil.OCCLUSION, null, scene.occlusionReach);
      GlState.forShade();
      glColorMask(false, false, false, true);
      glUniform1f(occlusion.use().at("reach"), (float) scene.occlusionReach);
      marks.cover(occlusion, 1 << MeshShadowStencil.OCCLUSION);
    }
    GlState.forShade();
    targets.drawInto(targets.shades);
    SceneShader.TextureUnit.SOURCE.bind(targets.grainyShades.texture(), 0);
    marks.cover(blur, -1);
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
      double opening = radius / Math.sqrt(away * away - radius * radius) + light.softness;
      lookFrom(light, meshes.centre.sub(light.worldPosition, axis).normalize(), opening, 1);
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

  /** The view grows and moves in whole steps, so that still shadows do not crawl. */
  private void lookAlong(SceneLight light, double radius) {
    boolean isWide = radius > WIDEST * frame.focus;
    double needed = (isWide ? WIDEST * frame.focus : radius) * (1.01 + 2 * light.softness);
    double half = Maths.exp2(Math.ceil(3 * StrictMath.log(needed) / StrictMath.log(2)) / 3);
    texel = 2 * half / map.side;
    edge = 1;
    toLamp.setLookAlong(axis.set(light.worldDirection), upFor(axis));
    toLamp.transformPosition(isWide ? frame.sceneCamera.target : meshes.centre, middle);
    toLamp.translateLocal(
        -Math.rint(middle.x / texel) * texel, -Math.rint(middle.y / texel) * texel, 0);
    toLamp.scaleLocal(1 / half, 1 / half, 0);
  }

  private void lookFrom(SceneLight light, Vector3d along, double opening, double part) {
    texel = 2 * opening / map.side;
    edge = part;
    double near = 1e-3 * meshes.half.length();
    toLamp.setPerspective(2 * StrictMath.atan(opening), 1, near, Double.POSITIVE_INFINITY);
    toLamp.lookAt(light.worldPosition, light.worldPosition.add(along, middle), upFor(along));
  }

  private Vector3d upFor(Vector3d along) {
    return Math.abs(along.y) > 0.999 ? up.set(0, 0, 1) : up.set(0, 1, 0);
  }

  private void drawView(int channel) {
    double range = 2.02 * meshes.reach(axis.x, axis.y, axis.z) + 1e-3 * meshes.half.length();
    double offset = 0.5 - meshes.centre.dot(axis) / range;
    GlState.forSurfaces();
    map.begin();
    batches.chooseIn(toLamp);
    boolean isEmpty = true;
    for (DrawBatch batch : batches.all) {
      SceneShader depth =
          batch.field == null && batch.chosenCount > 0
              ? batch.use(DrawBatch.BatchPurpose.SHADOW)
              : null;
      if (depth != null) {
        isEmpty = false;
        setView(depth, range, offset);
        batch.drawChosen(world);
      }
    }
    targets.drawInto(targets.grainyShades);
    if (!isEmpty) {
      GlState.forShade();
      glColorMask(channel == 0, channel == 1, channel == 2, false);
      SceneShader.TextureUnit.SOURCE.bind(map.texture, 0);
      setView(shadow.use(), range, offset);
      shadow.set("view", edge, texel, range, 0);
      glUniform1i(shadow.at("lamp"), frame.casters[channel]);
      marks.cover(shadow, 1 << channel);
    }
  }

  private void setView(SceneShader shader, double range, double offset) {
    shader.set("toLamp", toLamp);
    shader.set("depthPlane", axis.x / range, axis.y / range, axis.z / range, offset);
  }
}
