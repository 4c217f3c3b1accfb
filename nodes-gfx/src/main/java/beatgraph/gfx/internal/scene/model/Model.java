package beatgraph.gfx.internal.scene.model;

import beatgraph.core.graph.Problem;
import beatgraph.gfx.internal.scene.graph.BodySettings;
import beatgraph.gfx.internal.scene.graph.SceneCamera;
import beatgraph.gfx.internal.scene.graph.SceneLight;
import beatgraph.gfx.internal.scene.graph.TriangleMesh;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model as its files describe it. It is immutable, so graph nodes share it.
 *
 * @param nodes each after its parent
 */
public record Model(
    List<ModelNode> nodes, List<AnimationChannel> channels, List<Problem> warnings) {
  /** Triangles with one material. */
  public record Submesh(TriangleMesh geometry, MeshMaterial meshMaterial) {}

  /** One object of a model's hierarchy. */
  public static final class ModelNode {
    /** The index of its parent; -1 at the top. */
    public int parent = -1;

    public final Pose pose = new Pose();
    public List<Submesh> submeshes = List.of();

    /** The shape that is drawn in place of its submeshes, if any. */
    public @Nullable ProxyShape proxy;

    public @Nullable BodySettings body;

    /** Its colour is in the renderer's units, at a distance of 1. */
    public @Nullable SceneLight light;

    public @Nullable SceneCamera camera;

    /** The names by which its camera can be chosen. */
    public List<String> cameraNames = List.of();
  }

  /** Returns the seconds that its animation takes. */
  public double duration() {
    return channels.stream().mapToDouble(AnimationChannel::end).max().orElse(0);
  }

  public List<String> cameraNames() {
    return nodes.stream().flatMap(modelNode -> modelNode.cameraNames.stream()).distinct().toList();
  }
}
