package beatgraph.gfx.internal.scene.graph;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A node of the scene graph: a transform, children, and an optional drawable, body, light and
 * camera. One node may have several parents.
 */
public final class SceneNode {
  /** From local space to its parent's. */
  public final Matrix4x3d local = new Matrix4x3d();

  /** Multiplies the colour and the emission of its whole subtree. */
  public final Vector3d tint = new Vector3d(1);

  public boolean isVisible = true;

  /** Rises whenever its graph node has run, which that does after any change in the subtree. */
  public long revision;

  // This and the following fields are set before the scene graph is flattened.
  public final List<SceneNode> children = new ArrayList<>(0);
  public @Nullable Drawable drawable;
  public @Nullable BodySettings body;
  public @Nullable SceneLight light;
  public @Nullable SceneCamera camera;
}
