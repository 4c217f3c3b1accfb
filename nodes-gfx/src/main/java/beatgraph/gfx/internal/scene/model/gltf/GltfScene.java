package beatgraph.gfx.internal.scene.model.gltf;

import beatgraph.core.graph.Problem;
import beatgraph.core.internal.text.Messages;
import beatgraph.gfx.internal.scene.graph.SceneCamera;
import beatgraph.gfx.internal.scene.graph.SceneLight;
import beatgraph.gfx.internal.scene.model.AnimationChannel;
import beatgraph.gfx.internal.scene.model.Model;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4x3d;

/** Reads a glTF file's scene: its hierarchy, with cameras, lights and animation. */
final class GltfScene {
  /**
   * Lux in a light of intensity 1: Blender's 683 lumens a watt, times the π of diffuse reflection.
   */
  private static final double LUX = 683 * Math.PI;

  private final GltfValue root;
  private final GltfValue nodes;
  private final GltfAccessors accessors;
  private final List<Problem> warnings = new ArrayList<>();
  private final GltfMeshes meshes;
  private final GltfExtras extras;

  /** For each glTF node, its parent and its index in the model; -1 where there is none. */
  private final int[] parents;

  private final int[] modelIndexes;

  GltfScene(Path path, GltfValue root, GltfAccessors accessors) {
    this.root = root;
    this.accessors = accessors;
    nodes = root.get("nodes");
    meshes = new GltfMeshes(path, root, accessors, warnings);
    extras = new GltfExtras(root.get("asset").get("generator").text(""));
    parents = IntStream.generate(() -> -1).limit(nodes.size()).toArray();
    modelIndexes = parents.clone();
  }

  Model model() {
    findParents();
    refuseCycles();
    List<Model.ModelNode> modelNodes = new ArrayList<>();
    Deque<Integer> waiting = new ArrayDeque<>(roots());
    while (!waiting.isEmpty()) {
      int node = waiting.remove();
      modelIndexes[node] = modelNodes.size();
      Model.ModelNode modelNode = modelNodeOf(nodes.item(node));
      modelNode.parent = parents[node] < 0 ? -1 : modelIndexes[parents[node]];
      modelNodes.add(modelNode);
      nodes.item(node).get("children").items().forEach(child -> waiting.add(child.count()));
    }
    if (modelNodes.isEmpty()) {
      warnings.add(Problem.warning(root.position(), "the file's scene is empty"));
    }
    return new Model(modelNodes, channels(), warnings);
  }

  private void findParents() {
    for (int node = 0; node < parents.length; node++) {
      for (GltfValue child : nodes.item(node).get("children").items()) {
        int index = child.indexIn(nodes);
        if (parents[index] >= 0) {
          throw child.error(
              "node "
                  + index
                  + " is already a child of node "
                  + parents[index]
                  + "; a hierarchy can neither branch together nor have a cycle");
        }
        parents[index] = node;
      }
    }
  }

  /** Walks up from each node until it meets a root, or a node that a walk has already visited. */
  private void refuseCycles() {
    int[] walks = new int[parents.length];
    for (int start = 0; start < parents.length; start++) {
      int node = start;
      while (node >= 0 && walks[node] == 0) {
        walks[node] = start + 1;
        node = parents[node];
      }
      if (node >= 0 && walks[node] == start + 1) {
        throw nodes.item(node).error("the hierarchy has a cycle: this node is within itself");
      }
    }
  }

  private List<Integer> roots() {
    GltfValue scenes = root.get("scenes");
    if (scenes.size() == 0) {
      return IntStream.range(0, parents.length).filter(node -> parents[node] < 0).boxed().toList();
    }
    GltfValue scene = root.get("scene").isPresent() ? root.get("scene").in(scenes) : scenes.item(0);
    List<Integer> roots = new ArrayList<>();
    for (GltfValue node : scene.get("nodes").items()) {
      if (parents[node.indexIn(nodes)] >= 0) {
        throw node.error(
            "node " + node.count() + " has a parent, so it cannot be at the top of a scene");
      }
      roots.add(node.count());
    }
    return roots.stream().distinct().toList();
  }

  private Model.ModelNode modelNodeOf(GltfValue node) {
    Model.ModelNode modelNode = new Model.ModelNode();
    modelNode.pose.translation.set(node.get("translation").numbers(0, 0, 0));
    modelNode.pose.scale.set(node.get("scale").numbers(1, 1, 1));
    double[] turn = node.get("rotation").numbers(0, 0, 0, 1);
    if (!modelNode.pose.rotation.set(turn[0], turn[1], turn[2], turn[3]).normalize().isFinite()) {
      throw node.get("rotation").error("a rotation cannot be all zeros");
    }
    if (node.get("matrix").isPresent()) {
      modelNode.pose.matrix =
          new Matrix4x3d().set(new Matrix4d().set(node.get("matrix").numbers(new double[16])));
    }
    if (node.get("mesh").isPresent()) {
      modelNode.submeshes = meshes.submeshesOf(node.get("mesh"));
    }
    if (node.get("skin").isPresent()) {
      warnings.add(node.warning("skins are not applied, so it keeps its rest pose"));
    }
    if (node.get("camera").isPresent()) {
      GltfValue camera = node.get("camera").in(root.get("cameras"));
      modelNode.camera = cameraOf(camera);
      modelNode.cameraNames =
          Stream.of(node, camera)
              .map(named -> named.get("name").text(""))
              .filter(name -> !name.isEmpty())
              .toList();
    }
    GltfValue light = node.extension("KHR_lights_punctual").get("light");
    if (light.isPresent()) {
      modelNode.light = lightOf(light.in(root.extension("KHR_lights_punctual").get("lights")));
    }
    extras.read(node.get("extras"), modelNode);
    return modelNode;
  }

  private static SceneCamera cameraOf(GltfValue camera) {
    SceneCamera sceneCamera = new SceneCamera();
    sceneCamera.isOrthographic = camera.get("orthographic").isPresent();
    GltfValue size =
        sceneCamera.isOrthographic
            ? camera.get("orthographic").get("ymag")
            : camera.get("perspective").get("yfov");
    if (size.number() <= 0 || (!sceneCamera.isOrthographic && size.number() >= Math.PI)) {
      throw size.error(size.text() + " is out of range");
    }
    sceneCamera.halfHeight =
        sceneCamera.isOrthographic ? size.number() : StrictMath.tan(size.number() / 2);
    return sceneCamera;
  }

  private static SceneLight lightOf(GltfValue json) {
    SceneLight light = new SceneLight();
    light.kind = json.get("type").choice(List.of(SceneLight.LightKind.values()));
    light.color.set(json.get("color").numbers(1, 1, 1)).mul(json.get("intensity").number(1) / LUX);
    light.inner = json.get("spot").get("innerConeAngle").number(0);
    light.outer = json.get("spot").get("outerConeAngle").number(Math.PI / 4);
    return light;
  }

  /**
   * All animations play at once, since Blender writes one for each object. If several animate the
   * same property of a node, the first wins.
   */
  private List<AnimationChannel> channels() {
    Map<List<Object>, AnimationChannel> channels = new LinkedHashMap<>();
    for (GltfValue animation : root.get("animations").items()) {
      for (GltfValue channel : animation.get("channels").items()) {
        GltfValue node = channel.get("target").get("node");
        GltfValue path = channel.get("target").get("path");
        if (!node.isPresent() || path.text().equalsIgnoreCase("weights")) {
          warnings.add(
              channel.warning(
                  "only the places of nodes are animated, not " + Messages.quote(path.text())));
        } else if (modelIndexes[node.indexIn(nodes)] >= 0) {
          int nodeIndex = modelIndexes[node.count()];
          AnimationChannel.AnimatedProperty target =
              path.choice(List.of(AnimationChannel.AnimatedProperty.values()));
          channels.computeIfAbsent(
              List.of(nodeIndex, target),
              key ->
                  channelOf(
                      nodeIndex, target, channel.get("sampler").in(animation.get("samplers"))));
        }
      }
    }
    return List.copyOf(channels.values());
  }

  private AnimationChannel channelOf(
      int nodeIndex, AnimationChannel.AnimatedProperty target, GltfValue sampler) {
    GltfValue given = sampler.get("interpolation");
    AnimationChannel.Interpolation interpolation =
        given.isPresent()
            ? given.choice(List.of(AnimationChannel.Interpolation.values()))
            : AnimationChannel.Interpolation.LINEAR;
    int width = target == AnimationChannel.AnimatedProperty.ROTATION ? 4 : 3;
    float[] times = accessors.floats(accessors.accessor(sampler.get("input")), 1);
    float[] values = accessors.floats(accessors.accessor(sampler.get("output")), width);
    int needed =
        times.length * (interpolation == AnimationChannel.Interpolation.CUBICSPLINE ? 3 : 1);
    if (needed == 0 || values.length / width != needed) {
      throw sampler.error(
          "it has " + times.length + " times, but " + values.length / width + " values");
    } else if (IntStream.range(1, times.length).anyMatch(i -> times[i] < times[i - 1])) {
      throw sampler.error("its times must rise");
    }
    return new AnimationChannel(nodeIndex, target, interpolation, times, values);
  }
}
