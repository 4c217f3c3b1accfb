package beatgraph.gfx.internal.scene.graph;

import static java.util.Objects.requireNonNull;

import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** One occurrence of a {@link SceneNode} in a {@link FlatSceneGraph}, with its world transform. */
public final class SceneNodeInstance {
  public final SceneNode sceneNode;
  public final Matrix4x3d toWorld = new Matrix4x3d();
  public final Vector3d tint = new Vector3d(1);
  public boolean isVisible;

  /** The outermost dynamic body that it is part of; else the nearest obstacle body, if any. */
  public final @Nullable SceneNodeInstance body;

  /** Where the physics has moved its origin; null if its scene node alone places it. */
  public @Nullable Vector3d physicsPosition;

  public final @Nullable SceneNodeInstance parent;

  SceneNodeInstance(SceneNode sceneNode, @Nullable SceneNodeInstance parent) {
    this.sceneNode = sceneNode;
    this.parent = parent;
    SceneNodeInstance outer = parent == null ? null : parent.body;
    body = sceneNode.body == null || (parent != null && parent.isDynamic()) ? outer : this;
  }

  /** Returns whether it is, or is part of, a dynamic body. */
  public boolean isDynamic() {
    return body != null && requireNonNull(body.sceneNode.body).isDynamic;
  }

  /** Returns its drawable. Call it only on {@link FlatSceneGraph#items}. */
  public Drawable drawable() {
    return requireNonNull(sceneNode.drawable);
  }

  /** Returns the radius of its bounding sphere in world space. */
  public double radius() {
    Matrix4x3d m = toWorld;
    Vector3d half = drawable().bounds().half;
    double x = Vector3d.length(m.m00(), m.m01(), m.m02());
    double y = Vector3d.length(m.m10(), m.m11(), m.m12());
    double z = Vector3d.length(m.m20(), m.m21(), m.m22());
    return Math.min(
        drawable().radius() * Math.max(x, Math.max(y, z)),
        Vector3d.length(x * half.x, y * half.y, z * half.z));
  }

  void updateTransform() {
    if (parent == null) {
      toWorld.set(sceneNode.local);
      tint.set(sceneNode.tint);
    } else {
      parent.toWorld.mul(sceneNode.local, toWorld);
      parent.tint.mul(sceneNode.tint, tint);
    }
    if (physicsPosition != null) {
      toWorld.setTranslation(physicsPosition);
    }
    isVisible = sceneNode.isVisible && (parent == null || parent.isVisible);
  }
}
