package beatgraph.gfx.internal.render;

import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glUniform1f;
import static org.lwjgl.opengl.GL33C.glUniform1i;

import beatgraph.core.math.Maths;
import beatgraph.gfx.internal.pass.Routine;
import beatgraph.gfx.internal.world.Box;
import beatgraph.gfx.internal.world.Lamp;
import beatgraph.gfx.internal.world.Piece;
import beatgraph.gfx.internal.world.Stage;
import beatgraph.gfx.internal.world.World;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** The shadows and the occlusion that meshes cause, on meshes and shapes alike. */
final class MeshShade {
  /** A face of a cube sees a little of its neighbours, for the taps at its edges. */
  private static final double OVERLAP = 1.15;

  /** A sun's shadows reach this far from the camera's target, in distances to it. */
  private static final double WIDEST = 3;

  private final World world;
  private final Batches batches;
  private final FrameBlock frame;
  private final Targets targets;
  private final DepthMap map;
  private final Shader shadow;
  private final Shader occlusion;
  private final Shader blur;
  private final Box meshes = new Box();
  private final Matrix4d toLamp = new Matrix4d();
  private final Vector3d axis = new Vector3d();
  private final Vector3d middle = new Vector3d();
  private final Vector3d up = new Vector3d();

  /** The size of a texel where w is 1, and the part of the view that counts. */
  private double texel;

  private double edge;

  MeshShade(World world, Batches batches, FrameBlock frame, Targets targets, Routine.Store store) {
    this.world = world;
    this.batches = batches;
    this.frame = frame;
    this.targets = targets;
    map = store.get(new DepthMap.Size(Math.max(256, Math.min(4096, Integer.highestOneBit(2 * targets.height)))));
    shadow = store.get(Shader.Source.of("mesh-shade.glsl", "SHADOW"));
    occlusion = store.get(Shader.Source.of("mesh-shade.glsl", "OCCLUSION"));
    blur = store.get(Shader.Source.of("mesh-shade.glsl", "BLUR"));
  }

  /** Multiplies both into the shades. */
  void draw(Stage stage) {
    meshes.clear();
    for (int i = 0; i < world.items.length; i++) {
      if (world.items[i].form() instanceof Piece) {
        meshes.add(world.boxes[i]);
      }
    }
    if (meshes.isEmpty() || (frame.casters[0] < 0 && stage.occlusion == 0)) {
      return;
    }
    targets.drawInto(targets.grainyShades);
    Switches.clearToWhite();
    for (int channel = 0; channel < frame.casters.length && frame.casters[channel] >= 0; channel++) {
      drawShadow(stage.lamps.get(frame.casters[channel]), channel);
    }
    Switches.forShade();
    if (stage.occlusion > 0) {
      glColorMask(false, false, false, true);
      glUniform1f(occlusion.use().at("reach"), (float) stage.occlusionReach);
      occlusion.cover();
    }
    glColorMask(true, true, true, true);
    targets.drawInto(targets.shades);
    Shader.Unit.SOURCE.bind(targets.grainyShades.texture(), 0);
    blur.cover();
  }

  private void drawShadow(Lamp lamp, int channel) {
    double radius = meshes.half.length();
    double away = meshes.centre.distance(lamp.worldPosition);
    if (lamp.kind == Lamp.Kind.DIRECTIONAL) {
      lookAlong(lamp, radius);
    } else if (lamp.kind == Lamp.Kind.SPOT && lamp.outer < 1 && radius > away * lamp.outer) {
      lookFrom(lamp, axis.set(lamp.worldDirection), StrictMath.tan(lamp.outer) * OVERLAP, 1);
    } else if (away > 1.3 * radius) {
      double opening = radius / Math.sqrt(away * away - radius * radius) + lamp.softness;
      lookFrom(lamp, meshes.centre.sub(lamp.worldPosition, axis).normalize(), opening, 1);
    } else {
      for (int face = 0; face < 6; face++) {
        lookFrom(lamp, axis.zero().setComponent(face / 2, 2 * (face % 2) - 1), OVERLAP, 1 / OVERLAP);
        drawView(channel);
      }
      return;
    }
    drawView(channel);
  }

  /** The view grows and moves in whole steps, so that still shadows do not crawl. */
  private void lookAlong(Lamp lamp, double radius) {
    boolean isWide = radius > WIDEST * frame.focus;
    double needed = (isWide ? WIDEST * frame.focus : radius) * (1.01 + 2 * lamp.softness);
    double half = Maths.exp2(Math.ceil(3 * StrictMath.log(needed) / StrictMath.log(2)) / 3);
    texel = 2 * half / map.side;
    edge = 1;
    toLamp.setLookAlong(axis.set(lamp.worldDirection), upFor(axis));
    toLamp.transformPosition(isWide ? frame.eye.target : meshes.centre, middle);
    toLamp.translateLocal(-Math.rint(middle.x / texel) * texel, -Math.rint(middle.y / texel) * texel, 0);
    toLamp.scaleLocal(1 / half, 1 / half, 0);
  }

  private void lookFrom(Lamp lamp, Vector3d along, double opening, double part) {
    texel = 2 * opening / map.side;
    edge = part;
    double near = 1e-3 * meshes.half.length();
    toLamp.setPerspective(2 * StrictMath.atan(opening), 1, near, Double.POSITIVE_INFINITY);
    toLamp.lookAt(lamp.worldPosition, lamp.worldPosition.add(along, middle), upFor(along));
  }

  private Vector3d upFor(Vector3d along) {
    return Math.abs(along.y) > 0.999 ? up.set(0, 0, 1) : up.set(0, 1, 0);
  }

  private void drawView(int channel) {
    double range = 2.02 * meshes.reach(axis.x, axis.y, axis.z) + 1e-3 * meshes.half.length();
    double offset = 0.5 - meshes.centre.dot(axis) / range;
    Switches.forSurfaces();
    map.begin();
    batches.chooseIn(toLamp);
    boolean isEmpty = true;
    for (Batch batch : batches.all) {
      Shader depth = batch.field == null && batch.chosenCount > 0 ? batch.use(Batch.Job.SHADOW) : null;
      if (depth != null) {
        isEmpty = false;
        setView(depth, range, offset);
        batch.drawChosen(world);
      }
    }
    targets.drawInto(targets.grainyShades);
    if (!isEmpty) {
      Switches.forShade();
      glColorMask(channel == 0, channel == 1, channel == 2, false);
      Shader.Unit.SOURCE.bind(map.texture, 0);
      setView(shadow.use(), range, offset);
      shadow.set("view", edge, texel, range, 0);
      glUniform1i(shadow.at("lamp"), frame.casters[channel]);
      shadow.cover();
    }
  }

  private void setView(Shader shader, double range, double offset) {
    shader.set("toLamp", toLamp);
    shader.set("depthPlane", axis.x / range, axis.y / range, axis.z / range, offset);
  }
}
