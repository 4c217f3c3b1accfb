package beatgraph.gfx.internal.scene.physics;

import static java.util.Objects.requireNonNull;

import beatgraph.core.node.Memory;
import beatgraph.gfx.internal.scene.graph.BodySettings;
import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.graph.NodeInstance;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** A body that falls. */
final class DynamicBody {
  final BodySettings body;
  final List<NodeInstance> items = new ArrayList<>();
  final RoundedBoxCollider hull = new RoundedBoxCollider();
  final Vector3d position = new Vector3d();
  final Vector3d velocity = new Vector3d();

  /** All that it may touch within this tick. */
  final BoundingBox reach = new BoundingBox();

  /** What moves it out of other things in this tick, without giving it speed. */
  final Vector3d push = new Vector3d();

  /** Whether it has a hull. One that is hidden has none, and waits where it is. */
  boolean isThere;

  boolean isTouching;

  /** Whether it stands on an obstacle, perhaps by way of other bodies. */
  boolean isSupported;

  private final NodeInstance placed;

  DynamicBody(NodeInstance placed) {
    this.placed = placed;
    body = requireNonNull(placed.sceneNode.body);
  }

  void fit() {
    isThere = hull.fit(placed, items);
  }

  void start() {
    placed.toWorld.getTranslation(position);
    velocity.set(body.velocity);
    if (placed.parent != null) {
      placed.parent.toWorld.transformDirection(velocity);
    }
  }

  /** Returns how far it can get in a tick. */
  double stride(double seconds) {
    return velocity.length() * seconds;
  }

  void keep(Memory memory) {
    position.set(memory.keep(position.x), memory.keep(position.y), memory.keep(position.z));
    velocity.set(memory.keep(velocity.x), memory.keep(velocity.y), memory.keep(velocity.z));
  }
}
