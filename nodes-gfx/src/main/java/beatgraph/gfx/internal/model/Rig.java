package beatgraph.gfx.internal.model;

import static java.util.Objects.requireNonNull;

import beatgraph.gfx.internal.field.Primitive;
import beatgraph.gfx.internal.world.Box;
import beatgraph.gfx.internal.world.Form;
import beatgraph.gfx.internal.world.Lamp;
import beatgraph.gfx.internal.world.Material;
import beatgraph.gfx.internal.world.Piece;
import beatgraph.gfx.internal.world.Placed;
import beatgraph.gfx.internal.world.Thing;
import beatgraph.gfx.internal.world.World;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** One node's own things of a model, which it poses. */
public final class Rig {
  /** Lamps fall off with the square of the distance, from a bulb of this radius. */
  private static final double BULB = 0.1;

  /** Below this, a model's lights cannot have been meant in physical units. */
  private static final double DARK = 0.02;

  /** A material as the file has it, and as it is drawn. */
  public record Skin(Material own, Material shown) {}

  public final Thing root = new Thing();
  public final List<Skin> skins = new ArrayList<>();

  private final Model model;
  private final double duration;
  private final Thing[] things;
  private final @Nullable Pose[] poses;
  private final int[] lit;
  private final Map<Finish, Material> materials = new IdentityHashMap<>();
  private final Quaterniond scratch = new Quaterniond();
  private final double exposure;
  private double fitScale = 1;

  /**
   * Builds the things.
   *
   * @param camera the name of the one camera that is kept; empty for all
   */
  public Rig(Model model, ModelFiles files, String camera, boolean hasLamps) {
    this.model = model;
    duration = model.duration();
    things = Stream.generate(Thing::new).limit(model.parts().size()).toArray(Thing[]::new);
    poses = new Pose[things.length];
    for (int i = 0; i < things.length; i++) {
      Model.Part part = model.parts().get(i);
      (part.parent < 0 ? root : things[part.parent]).children.add(things[i]);
      part.pose.get(things[i].local);
      things[i].body = part.body;
      things[i].lamp = hasLamps && part.lamp != null ? part.lamp.copy() : null;
      things[i].eye = camera.isEmpty() || part.cameraNames.stream().anyMatch(camera::equalsIgnoreCase) ? part.eye : null;
      addForms(part, things[i], files);
    }
    for (Track track : model.tracks()) {
      Pose pose = new Pose();
      pose.set(model.parts().get(track.part).pose);
      poses[track.part] = pose;
    }
    lit = IntStream.range(0, things.length).filter(i -> things[i].lamp != null).toArray();
    exposure = exposure();
  }

  private void addForms(Model.Part part, Thing into, ModelFiles files) {
    Box box = new Box();
    for (Model.Patch patch : part.patches) {
      box.add(patch.geometry().bounds);
      if (part.standIn == null) {
        Material shown = materials.computeIfAbsent(patch.finish(), finish -> dress(new Material(), finish, files));
        into.children.add(holderOf(new Piece(patch.geometry(), shown)));
      }
    }
    if (part.standIn != null) {
      Primitive shape = part.standIn.within(box);
      dress(shape.material(), part.patches.isEmpty() ? Finish.PLAIN : part.patches.get(0).finish(), files);
      // A shape has no coordinates for the other images.
      shape.material().images.keySet().retainAll(Set.of(Material.Role.COLOR));
      Thing holder = holderOf(shape);
      holder.local.translation(box.centre);
      into.children.add(holder);
    }
  }

  private static Thing holderOf(Form form) {
    Thing holder = new Thing();
    holder.form = form;
    return holder;
  }

  private Material dress(Material shown, Finish finish, ModelFiles files) {
    finish.textures().forEach((role, texture) -> files.addImage(shown, role, texture));
    shown.cutoff = finish.numbers().cutoff;
    skins.add(new Skin(finish.numbers(), shown));
    return shown;
  }

  /** Returns the factor that keeps lights without units from leaving the origin dark. */
  private double exposure() {
    double strongest = 0;
    for (int index : lit) {
      Lamp lamp = requireNonNull(model.parts().get(index).lamp);
      Vector3d place = new Vector3d();
      for (int at = index; at >= 0; at = model.parts().get(at).parent) {
        things[at].local.transformPosition(place);
      }
      double spread = lamp.kind == Lamp.Kind.DIRECTIONAL ? 1 : Math.max(1, place.lengthSquared());
      strongest = Math.max(strongest, lamp.color.get(lamp.color.maxComponent()) / spread);
    }
    return strongest > 0 && strongest < DARK ? 1 / strongest : 1;
  }

  /** Centres it, as it stands at rest, in the unit sphere. */
  public void fit() {
    World world = new World(List.of(root));
    world.settle();
    Box box = new Box();
    forEachPoint(world, box::add);
    double[] radius = {0};
    forEachPoint(world, point -> radius[0] = Math.max(radius[0], point.distance(box.centre)));
    if (radius[0] > 0) {
      fitScale = 1 / radius[0];
      root.local.scaling(fitScale).translate(box.centre.negate());
    }
  }

  private static void forEachPoint(World world, Consumer<Vector3d> visitor) {
    Vector3d point = new Vector3d();
    for (Placed item : world.items) {
      Box own = item.form().bounds();
      if (item.form() instanceof Piece piece) {
        for (int index : piece.geometry().indices) {
          visitor.accept(item.toWorld.transformPosition(piece.geometry().position(index, point)));
        }
      } else if (!own.isEndless()) {
        for (int corner = 0; corner < 8; corner++) {
          point.set(2 * (corner & 1) - 1, (corner & 2) - 1, (corner & 4) / 2.0 - 1);
          visitor.accept(item.toWorld.transformPosition(point.mul(own.half).add(own.centre)));
        }
      }
    }
  }

  /** Moves the parts to a moment of the animation. */
  public void pose(double seconds, boolean loops) {
    double at = loops && duration > 0 ? seconds - duration * Math.floor(seconds / duration) : seconds;
    for (int i = 0; i < model.tracks().size(); i++) {
      Track track = model.tracks().get(i);
      Pose pose = requireNonNull(poses[track.part]);
      track.apply(at, pose, scratch);
      pose.get(things[track.part].local);
    }
  }

  /** Sets the lamps' strength. They reach as much farther as the model is scaled. */
  public void shine(double factor, double scale) {
    for (int index : lit) {
      Lamp lamp = requireNonNull(things[index].lamp);
      double near = lamp.kind == Lamp.Kind.DIRECTIONAL ? 1 : 1 / (BULB * BULB);
      requireNonNull(model.parts().get(index).lamp).color.mul(factor * exposure * near, lamp.color);
      lamp.range = Math.max(1e-9, BULB * scale * fitScale);
    }
  }
}
