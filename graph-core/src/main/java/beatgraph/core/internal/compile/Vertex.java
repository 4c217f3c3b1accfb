package beatgraph.core.internal.compile;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Position;
import beatgraph.core.internal.port.PortType;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.port.PortValue;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.internal.text.WireName;
import beatgraph.core.internal.time.ClipSpan;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.PortInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One node of the expanded graph. A vertex with no type is a sub-graph's port, which stands for
 * another term, or a node whose type is unknown. Nothing changes a vertex after compilation.
 */
public final class Vertex {
  public final String id;
  public final Position position;

  /** Its place in the order of evaluation; -1 until it has one. */
  public int order = -1;

  public List<InputConnection> connections = List.of();
  public boolean isSound;

  /** The clip that it is written in, and whose time it sees. */
  public @Nullable TimelineClip clip;

  /** When each of an arrangement's slots plays. */
  List<ClipSpan> clipSpans = List.of();

  @Nullable NodeType type;
  VertexRole role = VertexRole.NODE;
  List<Term.Argument> arguments = List.of();
  final List<Vertex> dependencies = new ArrayList<>(1);

  /** For an effect in a chain, the previous effect's output. */
  @Nullable Term chainSource;

  /**
   * What a sub-graph's port is given, and what that comes to once other such ports are followed.
   */
  @Nullable Term argument;

  @Nullable Term resolvedArgument;

  /** A sub-graph's outputs by name. */
  @Nullable Map<String, Vertex> subGraphOutputs;

  /** The kind of a node's {@link PortType#ANY} ports. */
  @Nullable ValueType anyType;

  /** For each notes output, the vertex that counts its notes. */
  Map<Integer, Vertex> noteCounters = Map.of();

  /** What its readers are connected to while they are checked: 0, and its part of a 3D scene. */
  final PortValue placeholder = new PortValue(0);

  boolean readsBeats;
  boolean hasBadInput;

  enum VertexRole {
    NODE,
    EXPRESSION,
    COUNTER,
    UNDERLAY
  }

  Vertex(String id, Position position) {
    this.id = id;
    this.position = position;
  }

  public NodeType type() {
    return requireNonNull(type);
  }

  public void forEachWire(Consumer<ValueSource.WireSource> visitor) {
    for (InputConnection connection : connections) {
      connection.forEachWire(visitor);
    }
  }

  /** Returns what an output carries. */
  ValueType typeOf(int output) {
    PortInfo port = type().outputs().get(output);
    PortType portType = PortTypes.of(port.kind());
    if (portType == PortTypes.ANY) {
      return anyType == null ? ValueType.NUMBER : anyType;
    }
    return new ValueType(portType, port.size());
  }

  /** Returns the index of the output with this name in any letter case, or -1. */
  int outputIndex(@Nullable String name) {
    List<PortInfo> outputs = type().outputs();
    for (int i = 0; i < outputs.size(); i++) {
      if (name == null || outputs.get(i).name().equalsIgnoreCase(name)) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Returns a term for one of its outputs.
   *
   * @throws IllegalArgumentException if it has no such output
   */
  Term.OutputTerm outputTerm(WireName name, Position at) {
    String port = name.port();
    if (subGraphOutputs != null) {
      for (Map.Entry<String, Vertex> output : subGraphOutputs.entrySet()) {
        if (port == null || output.getKey().equalsIgnoreCase(port)) {
          return new Term.OutputTerm(output.getValue(), null, at);
        }
      }
    } else if (type == null || outputIndex(port) >= 0) {
      return new Term.OutputTerm(this, port, at);
    }
    String missing =
        port == null
            ? "outputs"
            : "output " + Messages.quote(port) + Messages.hint(port, outputNames());
    throw new IllegalArgumentException(Messages.quote(name.id()) + " has no " + missing);
  }

  List<String> outputNames() {
    return subGraphOutputs != null
        ? List.copyOf(subGraphOutputs.keySet())
        : type().outputs().stream().map(PortInfo::name).toList();
  }
}
