package beatgraph.gfx.internal.scene.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A scene graph, flattened into a list of instances. Its structure is fixed, but everything in it
 * can move.
 */
public final class FlatSceneGraph {
  /** The limit on instances, counting each copy and each group. */
  public static final int MOST_INSTANCES = 500_000;

  /** Each instance comes after its parent. */
  public final List<SceneNodeInstance> all = new ArrayList<>();

  /** The instances that have a drawable. */
  public final SceneNodeInstance[] items;

  /** Each item's bounds in world space; empty while it is hidden. */
  public final BoundingBox[] boxes;

  public final Bvh bvh;

  /** The lights that are attached to scene nodes, one for each instance. */
  public final List<SceneLight> lights = new ArrayList<>();

  private final List<SceneNodeInstance> lightOwners = new ArrayList<>();
  private final BoundingBox extent = new BoundingBox();
  private @Nullable SceneNodeInstance cameraOwner;

  /**
   * Flattens the trees.
   *
   * @throws IllegalArgumentException if there are too many instances
   */
  public FlatSceneGraph(List<SceneNode> roots) {
    roots.forEach(root -> all.add(new SceneNodeInstance(root, null)));
    for (int i = 0; i < all.size(); i++) {
      SceneNodeInstance instance = all.get(i);
      instance.sceneNode.children.forEach(child -> all.add(new SceneNodeInstance(child, instance)));
      if (all.size() > MOST_INSTANCES) {
        throw new IllegalArgumentException("past the limit of 500,000 objects, copies and groups");
      }
      if (instance.sceneNode.light != null) {
        lights.add(instance.sceneNode.light.copy());
        lightOwners.add(instance);
      }
      cameraOwner =
          cameraOwner == null && instance.sceneNode.camera != null ? instance : cameraOwner;
    }
    items =
        all.stream()
            .filter(instance -> instance.sceneNode.drawable != null)
            .toArray(SceneNodeInstance[]::new);
    boxes = Stream.generate(BoundingBox::new).limit(items.length).toArray(BoundingBox[]::new);
    bvh = new Bvh(boxes);
  }

  /** Updates the world transforms, the bounds, the BVH and the lights. */
  public void update() {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).updateTransform();
    }
    for (int i = 0; i < items.length; i++) {
      SceneNodeInstance item = items[i];
      boxes[i].set(item.drawable().bounds(), item.toWorld);
      // A transform that scales to zero has no inverse.
      if (!item.isVisible || !(Math.abs(item.toWorld.determinant()) > 1e-30)) {
        boxes[i].clear();
      }
    }
    bvh.refit();
    for (int i = 0; i < lights.size(); i++) {
      SceneNodeInstance owner = lightOwners.get(i);
      SceneLight light = lights.get(i);
      owner.toWorld.getTranslation(light.worldPosition);
      owner.toWorld.transformDirection(light.worldDirection.set(0, 0, -1)).normalize();
      boolean shines = owner.isVisible && light.worldDirection.isFinite();
      light.color.set(requireNonNull(owner.sceneNode.light).color).mul(shines ? 1 : 0);
      light.range = owner.sceneNode.light.range;
      if (!shines) {
        light.worldDirection.set(0, 0, -1);
      }
    }
  }

  /** Returns the distance from a point to the nearest item's box; 0 or less within one. */
  public double clearance(Vector3d point) {
    double least = Double.POSITIVE_INFINITY;
    for (BoundingBox box : boxes) {
      least = box.isEmpty() ? least : Math.min(least, box.distance(point.x, point.y, point.z));
    }
    return least;
  }

  /** Sets a camera to the first one in the scene graph, or else to the default. */
  public void resolveCamera(SceneCamera into, SceneCamera defaultCamera) {
    if (cameraOwner == null) {
      into.set(defaultCamera);
      return;
    }
    into.set(requireNonNull(cameraOwner.sceneNode.camera));
    Matrix4x3d m = cameraOwner.toWorld;
    m.getTranslation(into.position);
    m.transformDirection(into.up.set(0, 1, 0));
    // A model's camera has no target, so it gets one about as far away as the objects are.
    extent.clear();
    for (BoundingBox box : boxes) {
      if (!box.isEndless()) {
        extent.add(box);
      }
    }
    double distance =
        extent.isEmpty()
            ? 1
            : Math.max(extent.centre.distance(into.position), extent.half.length() / 4);
    m.transformDirection(into.target.set(0, 0, -1)).normalize(distance).add(into.position);
  }
}
