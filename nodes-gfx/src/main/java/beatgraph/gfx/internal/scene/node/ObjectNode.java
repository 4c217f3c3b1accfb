package beatgraph.gfx.internal.scene.node;

import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.ImageIn;
import beatgraph.core.node.Kind;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.PartIn;
import beatgraph.core.node.PartOut;
import beatgraph.core.node.Ports;
import beatgraph.core.node.Setup;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.scene.graph.SceneNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A graph node whose output is a {@link SceneNode}. It builds that once, and afterwards only
 * updates its values.
 */
abstract class ObjectNode extends Node {
  /** A row of a list of objects. */
  static final class ObjectRow extends Ports {
    final PartIn<SceneNode> object =
        part("object", Kind.OBJECT, SceneNode.class).required().help("A 3D object.");
  }

  /** Declares inputs of this node, for the groups of inputs that several nodes share. */
  final class PortDeclarer {
    NumberIn number(String name, double initial) {
      return ObjectNode.this.number(name, initial);
    }

    VectorIn vector(String name, double initial) {
      return ObjectNode.this.vector(name, initial, initial, initial);
    }

    VectorIn color(String name, double grey) {
      return ObjectNode.this.color(name, grey, grey, grey, 1);
    }

    FlagIn flag(String name, boolean initial) {
      return ObjectNode.this.flag(name, initial);
    }

    ImageIn image(String name) {
      return ObjectNode.this.image(name);
    }

    <E extends Enum<E>> ChoiceIn<E> choice(String name, E initial) {
      return ObjectNode.this.choice(name, initial);
    }
  }

  final PortDeclarer inputs = new PortDeclarer();
  final SceneNode sceneNode = new SceneNode();

  private final PartOut<SceneNode> out =
      this.<SceneNode>partOut("object", Kind.OBJECT).help("For the objects of a scene or a group.");

  /** Returns the scene nodes of a list, without any whose graph nodes are broken. */
  static List<SceneNode> sceneNodesOf(ListIn<ObjectRow> list) {
    return IntStream.range(0, list.size())
        .mapToObj(i -> list.get(i).object.get())
        .filter(Objects::nonNull)
        .toList();
  }

  @Override
  public final void prepare(Setup setup) {
    build(setup);
    out.set(sceneNode);
  }

  @Override
  public final void update() {
    refresh();
    sceneNode.revision++;
    out.set(sceneNode);
  }

  /** Builds the scene node's structure. */
  abstract void build(Setup setup);

  /** Writes the inputs' current values into the scene node. */
  abstract void refresh();
}
