package beatgraph.gfx.internal.scene.model;

import static java.util.Objects.requireNonNull;

import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.graph.Drawable;
import beatgraph.gfx.internal.scene.graph.FlatSceneGraph;
import beatgraph.gfx.internal.scene.graph.Material;
import beatgraph.gfx.internal.scene.graph.MeshDrawable;
import beatgraph.gfx.internal.scene.graph.SceneLight;
import beatgraph.gfx.internal.scene.graph.SceneNode;
import beatgraph.gfx.internal.scene.graph.SceneNodeInstance;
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

/** The scene nodes that one {@code mesh} node builds from a {@link Model}, and animates. */
public final class ModelInstance {
  /** Lights fall off with the square of the distance, from a bulb of this radius. */
  private static final double BULB_RADIUS = 0.1;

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
  private final int[] lightIndexes;
  private final Map<MeshMaterial, Material> materials = new HashMap<>();
  private final Quaterniond scratch = new Quaterniond();
  private final double exposure;
  private double fitScale = 1;

  /**
   * Builds the scene nodes.
   *
   * @param camera the name of the only camera to keep; empty for all
   */
  public ModelInstance(Model model, ModelFiles files, String camera, boolean hasLights) {
    this.model = model;
    duration = model.duration();
    sceneNodes =
        Stream.generate(SceneNode::new).limit(model.nodes().size()).toArray(SceneNode[]::new);
    poses = new Pose[sceneNodes.length];
    for (int i = 0; i < sceneNodes.length; i++) {
      Model.ModelNode modelNode = model.nodes().get(i);
      (modelNode.parent < 0 ? root : sceneNodes[modelNode.parent]).children.add(sceneNodes[i]);
      modelNode.pose.get(sceneNodes[i].local);
      sceneNodes[i].body = modelNode.body;
      sceneNodes[i].light = hasLights && modelNode.light != null ? modelNode.light.copy() : null;
      sceneNodes[i].camera =
          camera.isEmpty() || modelNode.cameraNames.stream().anyMatch(camera::equalsIgnoreCase)
              ? modelNode.camera
              : null;
      addDrawables(modelNode, sceneNodes[i], files);
    }
    for (AnimationChannel channel : model.channels()) {
      Pose pose = new Pose();
      pose.set(model.nodes().get(channel.nodeIndex).pose);
      poses[channel.nodeIndex] = pose;
    }
    lightIndexes =
        IntStream.range(0, sceneNodes.length).filter(i -> sceneNodes[i].light != null).toArray();
    exposure = exposure();
  }

  private void addDrawables(Model.ModelNode modelNode, SceneNode into, ModelFiles files) {
    BoundingBox box = new BoundingBox();
    for (Model.Submesh submesh : modelNode.submeshes) {
      box.add(submesh.geometry().bounds);
      if (modelNode.proxy == null) {
        Material shown =
            materials.computeIfAbsent(
                submesh.meshMaterial(),
                meshMaterial -> bindMaterial(new Material(), meshMaterial, files));
        into.children.add(holderOf(new MeshDrawable(submesh.geometry(), shown)));
      }
    }
    if (modelNode.proxy != null) {
      PrimitiveField shape = modelNode.proxy.within(box);
      bindMaterial(
          shape.material(),
          modelNode.submeshes.isEmpty()
              ? MeshMaterial.PLAIN
              : modelNode.submeshes.get(0).meshMaterial(),
          files);
      // A shape has no texture coordinates for the other maps.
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

  private Material bindMaterial(Material shown, MeshMaterial meshMaterial, ModelFiles files) {
    meshMaterial.textures().forEach((role, texture) -> files.addImage(shown, role, texture));
    shown.cutoff = meshMaterial.factors().cutoff;
    overrides.add(new MaterialOverride(meshMaterial.factors(), shown));
    return shown;
  }

  /** Returns the factor that keeps lights without units from leaving the origin dark. */
  private double exposure() {
    double strongest = 0;
    for (int index : lightIndexes) {
      SceneLight light = requireNonNull(model.nodes().get(index).light);
      Vector3d place = new Vector3d();
      for (int at = index; at >= 0; at = model.nodes().get(at).parent) {
        sceneNodes[at].local.transformPosition(place);
      }
      double spread =
          light.kind == SceneLight.LightKind.DIRECTIONAL ? 1 : Math.max(1, place.lengthSquared());
      strongest = Math.max(strongest, light.color.get(light.color.maxComponent()) / spread);
    }
    return strongest > 0 && strongest < DARK ? 1 / strongest : 1;
  }

  /** Centres it and scales it, in its rest pose, to fit the unit sphere. */
  public void fit() {
    FlatSceneGraph sceneGraph = new FlatSceneGraph(List.of(root));
    sceneGraph.update();
    BoundingBox box = new BoundingBox();
    forEachPoint(sceneGraph, box::add);
    double[] radius = {0};
    forEachPoint(sceneGraph, point -> radius[0] = Math.max(radius[0], point.distance(box.centre)));
    if (radius[0] > 0) {
      fitScale = 1 / radius[0];
      root.local.scaling(fitScale).translate(box.centre.negate());
    }
  }

  private static void forEachPoint(FlatSceneGraph sceneGraph, Consumer<Vector3d> visitor) {
    Vector3d point = new Vector3d();
    for (SceneNodeInstance item : sceneGraph.items) {
      BoundingBox own = item.drawable().bounds();
      if (item.drawable() instanceof MeshDrawable meshDrawable) {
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

  /** Poses the nodes at a time of the animation. */
  public void pose(double seconds, boolean loops) {
    double at =
        loops && duration > 0 ? seconds - duration * Math.floor(seconds / duration) : seconds;
    for (int i = 0; i < model.channels().size(); i++) {
      AnimationChannel channel = model.channels().get(i);
      Pose pose = requireNonNull(poses[channel.nodeIndex]);
      channel.apply(at, pose, scratch);
      pose.get(sceneNodes[channel.nodeIndex].local);
    }
  }

  /** Sets the lights' intensity. Their range grows with the model's scale. */
  public void setLightIntensity(double factor, double scale) {
    for (int index : lightIndexes) {
      SceneLight light = requireNonNull(sceneNodes[index].light);
      double near =
          light.kind == SceneLight.LightKind.DIRECTIONAL ? 1 : 1 / (BULB_RADIUS * BULB_RADIUS);
      requireNonNull(model.nodes().get(index).light)
          .color
          .mul(factor * exposure * near, light.color);
      light.range = Math.max(1e-9, BULB_RADIUS * scale * fitScale);
    }
  }
}
