package beatgraph.gfx.internal.scene.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A hierarchy of things, laid out flat. Its structure is fixed; everything in it can move. */
public final class FlatSceneGraph {
  /** The most things, counting each copy and each group. */
  public static final int MOST_THINGS = 500_000;

  /** Each thing after its parent. */
  public final List<NodeInstance> all = new ArrayList<>();

  /** Those that have a form. */
  public final NodeInstance[] items;

  /** Each item's box in the world; empty while it is hidden. */
  public final BoundingBox[] boxes;

  public final Bvh bvh;

  /** The lamps that the things hold. */
  public final List<SceneLight> lights = new ArrayList<>();

  private final List<NodeInstance> lampHolders = new ArrayList<>();
  private final BoundingBox extent = new BoundingBox();
  private @Nullable NodeInstance eyeHolder;

  /**
   * Lays the things out.
   *
   * @throws IllegalArgumentException if there are too many
   */
  public FlatSceneGraph(List<SceneNode> roots) {
    roots.forEach(root -> all.add(new NodeInstance(root, null)));
    for (int i = 0; i < all.size(); i++) {
      NodeInstance placed = all.get(i);
      placed.sceneNode.children.forEach(child -> all.add(new NodeInstance(child, placed)));
      if (all.size() > MOST_THINGS) {
        throw new IllegalArgumentException("past the limit of 500,000 objects, copies and groups");
      }
      if (placed.sceneNode.light != null) {
        lights.add(placed.sceneNode.light.copy());
        lampHolders.add(placed);
      }
      eyeHolder = eyeHolder == null && placed.sceneNode.sceneCamera != null ? placed : eyeHolder;
    }
    items =
        all.stream()
            .filter(placed -> placed.sceneNode.drawable != null)
            .toArray(NodeInstance[]::new);
    boxes = Stream.generate(BoundingBox::new).limit(items.length).toArray(BoundingBox[]::new);
    bvh = new Bvh(boxes);
  }

  /** Works out where everything is now. */
  public void settle() {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).follow();
    }
    for (int i = 0; i < items.length; i++) {
      NodeInstance item = items[i];
      boxes[i].set(item.form().bounds(), item.toWorld);
      // What is scaled to nothing has no way back into its own space.
      if (!item.isVisible || !(Math.abs(item.toWorld.determinant()) > 1e-30)) {
        boxes[i].clear();
      }
    }
    bvh.refit();
    for (int i = 0; i < lights.size(); i++) {
      NodeInstance holder = lampHolders.get(i);
      SceneLight light = lights.get(i);
      holder.toWorld.getTranslation(light.worldPosition);
      holder.toWorld.transformDirection(light.worldDirection.set(0, 0, -1)).normalize();
      boolean shines = holder.isVisible && light.worldDirection.isFinite();
      light.color.set(requireNonNull(holder.sceneNode.light).color).mul(shines ? 1 : 0);
      light.range = holder.sceneNode.light.range;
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

  /** Sets an eye to that of the first thing that holds one, or else to the usual one. */
  public void aim(SceneCamera into, SceneCamera usual) {
    if (eyeHolder == null) {
      into.set(usual);
      return;
    }
    into.set(requireNonNull(eyeHolder.sceneNode.sceneCamera));
    Matrix4x3d m = eyeHolder.toWorld;
    m.getTranslation(into.position);
    m.transformDirection(into.up.set(0, 1, 0));
    // It has no target of its own, so it is given one about as far away as the things are.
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
