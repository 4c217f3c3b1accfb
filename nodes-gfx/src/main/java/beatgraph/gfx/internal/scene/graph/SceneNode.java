package beatgraph.gfx.internal.scene.graph;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A place in a hierarchy, with whatever stands there. One thing may have several parents. */
public final class SceneNode {
  /** From its own space into its parent's. */
  public final Matrix4x3d local = new Matrix4x3d();

  /** Multiplies the colours and the emission of all within it. */
  public final Vector3d tint = new Vector3d(1);

  public boolean isVisible = true;

  /** Rises whenever its node has run, which it does after any change within. */
  public long revision;

  // What follows is settled before a world is made.
  public final List<SceneNode> children = new ArrayList<>(0);
  public @Nullable Drawable drawable;
  public @Nullable BodySettings body;
  public @Nullable SceneLight light;
  public @Nullable SceneCamera sceneCamera;
}
