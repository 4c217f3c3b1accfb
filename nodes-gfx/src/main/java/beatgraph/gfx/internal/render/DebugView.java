package beatgraph.gfx.internal.render;

import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_FILL;
import static org.lwjgl.opengl.GL33C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL33C.GL_GREATER;
import static org.lwjgl.opengl.GL33C.GL_LEQUAL;
import static org.lwjgl.opengl.GL33C.GL_LINE;
import static org.lwjgl.opengl.GL33C.GL_LINES;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glPolygonMode;

import beatgraph.core.math.Maths;
import beatgraph.gfx.internal.pass.Routine;
import beatgraph.gfx.internal.world.Box;
import beatgraph.gfx.internal.world.Bvh;
import beatgraph.gfx.internal.world.Floats;
import beatgraph.gfx.internal.world.Lamp;
import beatgraph.gfx.internal.world.Placed;
import beatgraph.gfx.internal.world.Stage;
import java.nio.FloatBuffer;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** Draws a scene's workings over its lit picture. */
final class DebugView implements Bvh.Visitor {
  /** The vectors of a box's twelve lines, each with a position and a colour at both ends. */
  private static final int BOX_ROWS = 48;

  private static final int LAMP_ROWS = 128;
  private static final int RIM_LINES = 12;

  private final Stage stage;
  private final Batches batches;
  private final FrameBlock frame;
  private final Feed feed;
  private final Shader lines;
  private final Shader normals;
  private final Shader contours;
  private final Matrix4x3d identity = new Matrix4x3d();
  private final Matrix4x3d lampSpace = new Matrix4x3d();
  private final Vector3d color = new Vector3d();
  private final Vector3d point = new Vector3d();
  private FloatBuffer into;

  DebugView(Stage stage, Batches batches, FrameBlock frame, Routine.Store store) {
    this.stage = stage;
    this.batches = batches;
    this.frame = frame;
    feed = store.get(Feed.NEED);
    feed.reserve(2 * BOX_ROWS * stage.world.items.length + LAMP_ROWS * Stage.MOST_LAMPS);
    into = feed.start();
    lines = store.get(Shader.Source.of("debug.glsl", "LINES"));
    normals = store.get(Shader.Source.of("debug.glsl", "NORMALS"));
    contours = store.get(Shader.Source.of("debug.glsl"));
  }

  void draw(Stage.Debug view) {
    boolean isAll = view == Stage.Debug.ALL;
    Switches.forCover(GL_GREATER);
    if (view == Stage.Debug.NORMALS) {
      normals.cover();
    } else if (isAll || view == Stage.Debug.WIREFRAME) {
      contours.cover();
      Switches.forCover(GL_LEQUAL);
      glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
      batches.chooseIn(frame.toClip);
      batches.draw(Batch.Job.WIRE);
      glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    }
    into = feed.start();
    if (isAll || view == Stage.Debug.HIERARCHY) {
      stage.world.bvh.visit(this);
    }
    for (int i = 0; (isAll || view == Stage.Debug.BOXES) && i < stage.world.items.length; i++) {
      Placed item = stage.world.items[i];
      color.set(0.35, 1, 0.45);
      if (!stage.world.boxes[i].isEmpty()) {
        box(item.form().bounds(), item.toWorld);
      }
    }
    for (int i = 0; (isAll || view == Stage.Debug.LIGHTS) && i < stage.lamps.size(); i++) {
      lamp(stage.lamps.get(i));
    }
    int ends = into.position() / 8;
    feed.sendStream();
    Switches.forCover(GL_ALWAYS);
    lines.use();
    glBindVertexArray(feed.lineArray);
    glDrawArrays(GL_LINES, 0, ends);
    glBindVertexArray(feed.plainArray);
  }

  /** A node of the hierarchy, in a colour that tells its depth. */
  @Override
  public void visit(Box box, int depth) {
    for (int i = 0; i < 3; i++) {
      color.setComponent(i, 0.65 + 0.35 * Maths.cosTurns(depth / 7.0 - i / 3.0));
    }
    box(box, identity);
  }

  private void box(Box box, Matrix4x3d toWorld) {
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
  private void lamp(Lamp lamp) {
    double size = 0.08 * frame.focus;
    boolean isSun = lamp.kind == Lamp.Kind.DIRECTIONAL;
    Vector3d along = lamp.worldDirection;
    color.set(lamp.color).add(1e-6, 1e-6, 1e-6).div(color.get(color.maxComponent()));
    lampSpace.translation(isSun ? frame.eye.target.fma(-5 * size, along, point) : lamp.worldPosition);
    lampSpace.rotateTowards(along, Math.abs(along.y) > 0.999 ? point.set(1, 0, 0) : point.set(0, 1, 0)).scale(size);
    boolean isSpot = lamp.kind == Lamp.Kind.SPOT;
    double rim = isSpot ? 3 * Maths.sinTurns(lamp.outer / Maths.TAU) : 0.5;
    double far = isSpot ? 3 * Maths.cosTurns(lamp.outer / Maths.TAU) : 0;
    for (int i = 0; i < RIM_LINES; i++) {
      double x = rim * Maths.cosTurns((double) i / RIM_LINES);
      double y = rim * Maths.sinTurns((double) i / RIM_LINES);
      if (lamp.kind == Lamp.Kind.POINT) {
        line(x, y, (i % 3 - 1) * rim, 0, 0, 0);
      } else {
        line(x, y, far, isSun ? x : 0, isSun ? y : 0, isSun ? 2 : 0);
        line(x, y, far, rim * Maths.cosTurns((i + 1.0) / RIM_LINES), rim * Maths.sinTurns((i + 1.0) / RIM_LINES), far);
      }
    }
  }

  private void line(double x, double y, double z, double toX, double toY, double toZ) {
    put(lampSpace, point.set(x, y, z));
    put(lampSpace, point.set(toX, toY, toZ));
  }

  private void put(Matrix4x3d toWorld, Vector3d at) {
    Floats.put(into, toWorld.transformPosition(at), 1);
    Floats.put(into, color, 1);
  }
}
