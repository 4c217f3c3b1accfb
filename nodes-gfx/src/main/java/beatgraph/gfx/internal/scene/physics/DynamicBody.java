package beatgraph.gfx.internal.scene.physics;

import static java.util.Objects.requireNonNull;

import beatgraph.core.node.Memory;
import beatgraph.gfx.internal.scene.graph.BodySettings;
import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.graph.SceneNodeInstance;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** A body that gravity and collisions move. */
final class DynamicBody {
  final BodySettings settings;
  final List<SceneNodeInstance> items = new ArrayList<>();
  final RoundedBoxCollider collider = new RoundedBoxCollider();
  final Vector3d position = new Vector3d();
  final Vector3d velocity = new Vector3d();

  /** Bounds everything that it may touch within this tick. */
  final BoundingBox sweptBounds = new BoundingBox();

  /** This tick's position correction, which resolves penetration without adding velocity. */
  final Vector3d correction = new Vector3d();

  /** A hidden body has no collider, and stays where it is. */
  boolean hasCollider;

  boolean isTouching;

  /** Whether it rests on an obstacle, directly or through other bodies. */
  boolean isSupported;

  private final SceneNodeInstance instance;

  DynamicBody(SceneNodeInstance instance) {
    this.instance = instance;
    settings = requireNonNull(instance.sceneNode.body);
  }

  void fit() {
    hasCollider = collider.fit(instance, items);
  }

  void start() {
    instance.toWorld.getTranslation(position);
    velocity.set(settings.velocity);
    if (instance.parent != null) {
      instance.parent.toWorld.transformDirection(velocity);
    }
  }

  /** Returns how far it can move in a tick. */
  double travel(double seconds) {
    return velocity.length() * seconds;
  }

  void keep(Memory memory) {
    position.set(memory.keep(position.x), memory.keep(position.y), memory.keep(position.z));
    velocity.set(memory.keep(velocity.x), memory.keep(velocity.y), memory.keep(velocity.z));
  }
}
