package beatgraph.gfx.internal.world;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4x3d;
import org.jspecify.annotations.Nullable;

/** A hierarchy of things, laid out flat. Its structure is fixed; everything in it can move. */
public final class World {
  /** The most things, counting each copy and each group. */
  public static final int MOST_THINGS = 500_000;

  /** Each thing after its parent. */
  public final List<Placed> all = new ArrayList<>();

  /** Those that have a form. */
  public final Placed[] items;

  /** Each item's box in the world; empty while it is hidden. */
  public final Box[] boxes;

  public final Bvh bvh;

  /** The lamps that the things hold. */
  public final List<Lamp> lamps = new ArrayList<>();

  private final List<Placed> lampHolders = new ArrayList<>();
  private @Nullable Placed eyeHolder;

  /**
   * Lays the things out.
   *
   * @throws IllegalArgumentException if there are too many
   */
  public World(List<Thing> roots) {
    roots.forEach(root -> all.add(new Placed(root, null)));
    for (int i = 0; i < all.size(); i++) {
      Placed placed = all.get(i);
      placed.thing.children.forEach(child -> all.add(new Placed(child, placed)));
      if (all.size() > MOST_THINGS) {
        throw new IllegalArgumentException("past the limit of 500,000 objects, copies and groups");
      }
      if (placed.thing.lamp != null) {
        lamps.add(placed.thing.lamp.copy());
        lampHolders.add(placed);
      }
      eyeHolder = eyeHolder == null && placed.thing.eye != null ? placed : eyeHolder;
    }
    items = all.stream().filter(placed -> placed.thing.form != null).toArray(Placed[]::new);
    boxes = Stream.generate(Box::new).limit(items.length).toArray(Box[]::new);
    bvh = new Bvh(boxes);
  }

  /** Works out where everything is now. */
  public void settle() {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).follow();
    }
    for (int i = 0; i < items.length; i++) {
      Placed item = items[i];
      boxes[i].set(item.form().bounds(), item.toWorld);
      // What is scaled to nothing has no way back into its own space.
      if (!item.isVisible || !(Math.abs(item.toWorld.determinant()) > 1e-30)) {
        boxes[i].clear();
      }
    }
    bvh.refit();
    for (int i = 0; i < lamps.size(); i++) {
      Placed holder = lampHolders.get(i);
      Lamp lamp = lamps.get(i);
      holder.toWorld.getTranslation(lamp.worldPosition);
      holder.toWorld.transformDirection(lamp.worldDirection.set(0, 0, -1)).normalize();
      boolean shines = holder.isVisible && lamp.worldDirection.isFinite();
      lamp.color.set(requireNonNull(holder.thing.lamp).color).mul(shines ? 1 : 0);
      lamp.range = holder.thing.lamp.range;
      if (!shines) {
        lamp.worldDirection.set(0, 0, -1);
      }
    }
  }

  /** Sets an eye to that of the first thing that holds one, or else to the usual one. */
  public void aim(Eye into, Eye usual) {
    if (eyeHolder == null) {
      into.set(usual);
      return;
    }
    into.set(requireNonNull(eyeHolder.thing.eye));
    Matrix4x3d m = eyeHolder.toWorld;
    m.getTranslation(into.position);
    m.transformDirection(into.up.set(0, 1, 0));
    // It has no target of its own, so it is given one as far away as the origin is.
    m.transformDirection(into.target.set(0, 0, -1))
        .normalize(Math.max(1e-2, into.position.length()))
        .add(into.position);
  }
}
