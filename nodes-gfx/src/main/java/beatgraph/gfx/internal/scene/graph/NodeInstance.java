package beatgraph.gfx.internal.scene.graph;

import static java.util.Objects.requireNonNull;

import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** One occurrence of a thing in a world. */
public final class NodeInstance {
  public final SceneNode sceneNode;
  public final Matrix4x3d toWorld = new Matrix4x3d();
  public final Vector3d tint = new Vector3d(1);
  public boolean isVisible;

  /** The outermost moving body that it is part of; else the nearest that stays put, if any. */
  public final @Nullable NodeInstance body;

  /** Where the physics has put its origin; null while it is where its thing says. */
  public @Nullable Vector3d carriedTo;

  public final @Nullable NodeInstance parent;

  NodeInstance(SceneNode sceneNode, @Nullable NodeInstance parent) {
    this.sceneNode = sceneNode;
    this.parent = parent;
    NodeInstance outer = parent == null ? null : parent.body;
    body = sceneNode.body == null || (parent != null && parent.moves()) ? outer : this;
  }

  /** Returns whether it is, or is part of, a body that falls. */
  public boolean moves() {
    return body != null && requireNonNull(body.sceneNode.body).moves;
  }

  /** Returns what it shows. Ask only a world's items. */
  public Drawable form() {
    return requireNonNull(sceneNode.drawable);
  }

  /** Returns the radius of a ball around its form, in the world. */
  public double radius() {
    Matrix4x3d m = toWorld;
    Vector3d half = form().bounds().half;
    double x = Vector3d.length(m.m00(), m.m01(), m.m02());
    double y = Vector3d.length(m.m10(), m.m11(), m.m12());
    double z = Vector3d.length(m.m20(), m.m21(), m.m22());
    return Math.min(
        form().radius() * Math.max(x, Math.max(y, z)),
        Vector3d.length(x * half.x, y * half.y, z * half.z));
  }

  void follow() {
    if (parent == null) {
      toWorld.set(sceneNode.local);
      tint.set(sceneNode.tint);
    } else {
      parent.toWorld.mul(sceneNode.local, toWorld);
      parent.tint.mul(sceneNode.tint, tint);
    }
    if (carriedTo != null) {
      toWorld.setTranslation(carriedTo);
    }
    isVisible = sceneNode.isVisible && (parent == null || parent.isVisible);
  }
}
