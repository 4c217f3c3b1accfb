package beatgraph.gfx.internal.scene.model;

import static java.util.Objects.requireNonNull;

import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.graph.Drawable;
import beatgraph.gfx.internal.scene.graph.FlatSceneGraph;
import beatgraph.gfx.internal.scene.graph.Material;
import beatgraph.gfx.internal.scene.graph.MeshDrawable;
import beatgraph.gfx.internal.scene.graph.NodeInstance;
import beatgraph.gfx.internal.scene.graph.SceneLight;
import beatgraph.gfx.internal.scene.graph.SceneNode;
import beatgraph.gfx.internal.scene.sdf.PrimitiveField;
import java.util.ArrayList;
import java.util.HashMap;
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
public final class ModelInstance {
  /** Lamps fall off with the square of the distance, from a bulb of this radius. */
  private static final double BULB = 0.1;

  /** Below this, a model's lights cannot have been meant in physical units. */
  private static final double DARK = 0.02;

  /** A material as the file has it, and as it is drawn. */
  public record MaterialOverride(Material own, Material shown) {}

  public final SceneNode root = new SceneNode();
  public final List<MaterialOverride> overrides = new ArrayList<>();

  private final Model model;
  private final double duration;
  private final SceneNode[] sceneNodes;
  private final @Nullable Pose[] poses;
  private final int[] lit;
  private final Map<MeshMaterial, Material> materials = new HashMap<>();
  private final Quaterniond scratch = new Quaterniond();
  private final double exposure;
  private double fitScale = 1;

  /**
   * Builds the things.
   *
   * @param camera the name of the one camera that is kept; empty for all
   */
  public ModelInstance(Model model, ModelFiles files, String camera, boolean hasLamps) {
    this.model = model;
    duration = model.duration();
    sceneNodes =
        Stream.generate(SceneNode::new).limit(model.parts().size()).toArray(SceneNode[]::new);
    poses = new Pose[sceneNodes.length];
    for (int i = 0; i < sceneNodes.length; i++) {
      Model.ModelNode part = model.parts().get(i);
      (part.parent < 0 ? root : sceneNodes[part.parent]).children.add(sceneNodes[i]);
      part.pose.get(sceneNodes[i].local);
      sceneNodes[i].body = part.body;
      sceneNodes[i].light = hasLamps && part.light != null ? part.light.copy() : null;
      sceneNodes[i].sceneCamera =
          camera.isEmpty() || part.cameraNames.stream().anyMatch(camera::equalsIgnoreCase)
              ? part.sceneCamera
              : null;
      addForms(part, sceneNodes[i], files);
    }
    for (AnimationChannel track : model.tracks()) {
      Pose pose = new Pose();
      pose.set(model.parts().get(track.part).pose);
      poses[track.part] = pose;
    }
    lit = IntStream.range(0, sceneNodes.length).filter(i -> sceneNodes[i].light != null).toArray();
    exposure = exposure();
  }

  private void addForms(Model.ModelNode part, SceneNode into, ModelFiles files) {
    BoundingBox box = new BoundingBox();
    for (Model.Submesh submesh : part.submeshes) {
      box.add(submesh.geometry().bounds);
      if (part.proxy == null) {
        Material shown =
            materials.computeIfAbsent(
                submesh.meshMaterial(), meshMaterial -> dress(new Material(), meshMaterial, files));
        into.children.add(holderOf(new MeshDrawable(submesh.geometry(), shown)));
      }
    }
    if (part.proxy != null) {
      PrimitiveField shape = part.proxy.within(box);
      dress(
          shape.material(),
          part.submeshes.isEmpty() ? MeshMaterial.PLAIN : part.submeshes.get(0).meshMaterial(),
          files);
      // A shape has no coordinates for the other images.
      shape.material().images.keySet().retainAll(Set.of(Material.TextureRole.COLOR));
      SceneNode holder = holderOf(shape);
      holder.local.translation(box.centre);
      into.children.add(holder);
    }
  }

  private static SceneNode holderOf(Drawable drawable) {
    SceneNode holder = new SceneNode();
    holder.drawable = drawable;
    return holder;
  }

  private Material dress(Material shown, MeshMaterial meshMaterial, ModelFiles files) {
    meshMaterial.textures().forEach((role, texture) -> files.addImage(shown, role, texture));
    shown.cutoff = meshMaterial.numbers().cutoff;
    overrides.add(new MaterialOverride(meshMaterial.numbers(), shown));
    return shown;
  }

  /** Returns the factor that keeps lights without units from leaving the origin dark. */
  private double exposure() {
    double strongest = 0;
    for (int index : lit) {
      SceneLight light = requireNonNull(model.parts().get(index).light);
      Vector3d place = new Vector3d();
      for (int at = index; at >= 0; at = model.parts().get(at).parent) {
        sceneNodes[at].local.transformPosition(place);
      }
      double spread =
          light.kind == SceneLight.LightKind.DIRECTIONAL ? 1 : Math.max(1, place.lengthSquared());
      strongest = Math.max(strongest, light.color.get(light.color.maxComponent()) / spread);
    }
    return strongest > 0 && strongest < DARK ? 1 / strongest : 1;
  }

  /** Centres it, as it stands at rest, in the unit sphere. */
  public void fit() {
    FlatSceneGraph world = new FlatSceneGraph(List.of(root));
    world.settle();
    BoundingBox box = new BoundingBox();
    forEachPoint(world, box::add);
    double[] radius = {0};
    forEachPoint(world, point -> radius[0] = Math.max(radius[0], point.distance(box.centre)));
    if (radius[0] > 0) {
      fitScale = 1 / radius[0];
      root.local.scaling(fitScale).translate(box.centre.negate());
    }
  }

  private static void forEachPoint(FlatSceneGraph world, Consumer<Vector3d> visitor) {
    Vector3d point = new Vector3d();
    for (NodeInstance item : world.items) {
      BoundingBox own = item.form().bounds();
      if (item.form() instanceof MeshDrawable meshDrawable) {
        for (int index : meshDrawable.geometry().indices) {
          visitor.accept(
              item.toWorld.transformPosition(meshDrawable.geometry().position(index, point)));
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
    double at =
        loops && duration > 0 ? seconds - duration * Math.floor(seconds / duration) : seconds;
    for (int i = 0; i < model.tracks().size(); i++) {
      AnimationChannel track = model.tracks().get(i);
      Pose pose = requireNonNull(poses[track.part]);
      track.apply(at, pose, scratch);
      pose.get(sceneNodes[track.part].local);
    }
  }

  /** Sets the lamps' strength. They reach as much farther as the model is scaled. */
  public void shine(double factor, double scale) {
    for (int index : lit) {
      SceneLight light = requireNonNull(sceneNodes[index].light);
      double near = light.kind == SceneLight.LightKind.DIRECTIONAL ? 1 : 1 / (BULB * BULB);
      requireNonNull(model.parts().get(index).light)
          .color
          .mul(factor * exposure * near, light.color);
      light.range = Math.max(1e-9, BULB * scale * fitScale);
    }
  }
}
