package beatgraph.gfx.internal.gltf;

import beatgraph.core.graph.Problem;
import beatgraph.core.text.Words;
import beatgraph.gfx.internal.model.Model;
import beatgraph.gfx.internal.model.Track;
import beatgraph.gfx.internal.world.Eye;
import beatgraph.gfx.internal.world.Lamp;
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
  /** Lux in a light of intensity 1: Blender's 683 lumens a watt, and the π that matt paint loses. */
  private static final double LUX = 683 * Math.PI;

  private final Entry root;
  private final Entry nodes;
  private final Buffers buffers;
  private final List<Problem> warnings = new ArrayList<>();
  private final GltfMeshes meshes;
  private final Extras extras;

  /** For each node, its parent, and the index of its part; -1 where there is none. */
  private final int[] parents;

  private final int[] partIndexes;

  GltfScene(Path path, Entry root, Buffers buffers) {
    this.root = root;
    this.buffers = buffers;
    nodes = root.get("nodes");
    meshes = new GltfMeshes(path, root, buffers, warnings);
    extras = new Extras(root.get("asset").get("generator").text(""));
    parents = IntStream.generate(() -> -1).limit(nodes.size()).toArray();
    partIndexes = parents.clone();
  }

  Model model() {
    findParents();
    refuseCycles();
    List<Model.Part> parts = new ArrayList<>();
    Deque<Integer> waiting = new ArrayDeque<>(roots());
    while (!waiting.isEmpty()) {
      int node = waiting.remove();
      partIndexes[node] = parts.size();
      Model.Part part = partOf(nodes.item(node));
      part.parent = parents[node] < 0 ? -1 : partIndexes[parents[node]];
      parts.add(part);
      nodes.item(node).get("children").items().forEach(child -> waiting.add(child.count()));
    }
    if (parts.isEmpty()) {
      warnings.add(Problem.warning(root.position(), "the file's scene is empty"));
    }
    return new Model(parts, tracks(), warnings);
  }

  private void findParents() {
    for (int node = 0; node < parents.length; node++) {
      for (Entry child : nodes.item(node).get("children").items()) {
        int index = child.indexIn(nodes);
        if (parents[index] >= 0) {
          throw child.error("node " + index + " is already a child of node " + parents[index] + "; a hierarchy can neither branch together nor have a cycle");
        }
        parents[index] = node;
      }
    }
  }

  /** Walks up from each node until it meets the top, or a node that a walk has passed. */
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
    Entry scenes = root.get("scenes");
    if (scenes.size() == 0) {
      return IntStream.range(0, parents.length).filter(node -> parents[node] < 0).boxed().toList();
    }
    Entry scene = root.get("scene").isThere() ? root.get("scene").in(scenes) : scenes.item(0);
    List<Integer> roots = new ArrayList<>();
    for (Entry node : scene.get("nodes").items()) {
      if (parents[node.indexIn(nodes)] >= 0) {
        throw node.error("node " + node.count() + " has a parent, so it cannot be at the top of a scene");
      }
      roots.add(node.count());
    }
    return roots.stream().distinct().toList();
  }

  private Model.Part partOf(Entry node) {
    Model.Part part = new Model.Part();
    part.pose.translation.set(node.get("translation").numbers(0, 0, 0));
    part.pose.scale.set(node.get("scale").numbers(1, 1, 1));
    double[] turn = node.get("rotation").numbers(0, 0, 0, 1);
    if (!part.pose.rotation.set(turn[0], turn[1], turn[2], turn[3]).normalize().isFinite()) {
      throw node.get("rotation").error("a rotation cannot be all zeros");
    }
    if (node.get("matrix").isThere()) {
      part.pose.matrix = new Matrix4x3d().set(new Matrix4d().set(node.get("matrix").numbers(new double[16])));
    }
    if (node.get("mesh").isThere()) {
      part.patches = meshes.patchesOf(node.get("mesh"));
    }
    if (node.get("skin").isThere()) {
      warnings.add(node.warning("skins are not applied, so it keeps its rest pose"));
    }
    if (node.get("camera").isThere()) {
      Entry camera = node.get("camera").in(root.get("cameras"));
      part.eye = eyeOf(camera);
      part.cameraNames = Stream.of(node, camera).map(named -> named.get("name").text("")).filter(name -> !name.isEmpty()).toList();
    }
    Entry light = node.extension("KHR_lights_punctual").get("light");
    if (light.isThere()) {
      part.lamp = lampOf(light.in(root.extension("KHR_lights_punctual").get("lights")));
    }
    extras.read(node.get("extras"), part);
    return part;
  }

  private static Eye eyeOf(Entry camera) {
    Eye eye = new Eye();
    eye.isParallel = camera.get("orthographic").isThere();
    Entry size = eye.isParallel ? camera.get("orthographic").get("ymag") : camera.get("perspective").get("yfov");
    if (size.number() <= 0 || (!eye.isParallel && size.number() >= Math.PI)) {
      throw size.error(size.text() + " is out of range");
    }
    eye.opening = eye.isParallel ? size.number() : StrictMath.tan(size.number() / 2);
    return eye;
  }

  private static Lamp lampOf(Entry light) {
    Lamp lamp = new Lamp();
    lamp.kind = light.get("type").choice(List.of(Lamp.Kind.values()));
    lamp.color.set(light.get("color").numbers(1, 1, 1)).mul(light.get("intensity").number(1) / LUX);
    lamp.inner = light.get("spot").get("innerConeAngle").number(0);
    lamp.outer = light.get("spot").get("outerConeAngle").number(Math.PI / 4);
    return lamp;
  }

  /** All animations play at once, as Blender writes one for each object. The first to move a thing wins. */
  private List<Track> tracks() {
    Map<List<Object>, Track> tracks = new LinkedHashMap<>();
    for (Entry animation : root.get("animations").items()) {
      for (Entry channel : animation.get("channels").items()) {
        Entry node = channel.get("target").get("node");
        Entry path = channel.get("target").get("path");
        if (!node.isThere() || path.text().equalsIgnoreCase("weights")) {
          warnings.add(channel.warning("only the places of nodes are animated, not " + Words.quote(path.text())));
        } else if (partIndexes[node.indexIn(nodes)] >= 0) {
          int part = partIndexes[node.count()];
          Track.Target target = path.choice(List.of(Track.Target.values()));
          tracks.computeIfAbsent(List.of(part, target), key -> trackOf(part, target, channel.get("sampler").in(animation.get("samplers"))));
        }
      }
    }
    return List.copyOf(tracks.values());
  }

  private Track trackOf(int part, Track.Target target, Entry sampler) {
    Entry given = sampler.get("interpolation");
    Track.Interpolation interpolation = given.isThere() ? given.choice(List.of(Track.Interpolation.values())) : Track.Interpolation.LINEAR;
    int width = target == Track.Target.ROTATION ? 4 : 3;
    float[] times = buffers.floats(buffers.accessor(sampler.get("input")), 1);
    float[] values = buffers.floats(buffers.accessor(sampler.get("output")), width);
    int needed = times.length * (interpolation == Track.Interpolation.CUBICSPLINE ? 3 : 1);
    if (needed == 0 || values.length / width != needed) {
      throw sampler.error("it has " + times.length + " times, but " + values.length / width + " values");
    } else if (IntStream.range(1, times.length).anyMatch(i -> times[i] < times[i - 1])) {
      throw sampler.error("its times must rise");
    }
    return new Track(part, target, interpolation, times, values);
  }
}
