package beatgraph.core.internal.plan;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Problem;
import beatgraph.core.internal.compile.Compilation;
import beatgraph.core.internal.compile.ValueSource;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.port.NodePorts;
import beatgraph.core.internal.port.PortValue;
import beatgraph.core.internal.time.PlanClock;
import beatgraph.core.internal.time.TempoMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The nodes of one plan, made and wired to each other. */
public final class PlanNodes {
  public final PlanClock clock;
  final List<NodeRunner> controlNodes = new ArrayList<>();
  final List<NodeRunner> soundNodes = new ArrayList<>();

  private final Map<Vertex, NodeRunner> runners = new HashMap<>();
  private final SoundTaps taps;
  NodeTimer timer = NodeTimer.NONE;

  /** Makes a node for each of the vertices, which are in order. */
  public PlanNodes(
      Compilation compiled,
      List<Vertex> vertices,
      TempoMap tempo,
      SoundTaps taps,
      Consumer<Problem> problems) {
    this.taps = taps;
    clock = new PlanClock(tempo, compiled.header.sampleRate);
    for (Vertex vertex : vertices) {
      NodeRunner runner = new NodeRunner(vertex, compiled.factory, clock, this::valueOf, problems);
      runners.put(vertex, runner);
      (vertex.isSound ? soundNodes : controlNodes).add(runner);
    }
  }

  /** Has the plan time these nodes. */
  public PlanNodes timedBy(NodeTimer nodeTimer) {
    timer = nodeTimer;
    runners.values().forEach(nodeTimer::register);
    return this;
  }

  public PortValue valueOf(ValueSource.WireSource wire) {
    return wire.route() == ValueSource.Route.HISTORY ? taps.valueOf(wire) : outputOf(wire);
  }

  PortValue outputOf(ValueSource.WireSource wire) {
    NodePorts nodePorts = requireNonNull(runners.get(wire.vertex())).nodePorts;
    return nodePorts.outputs.get(wire.output()).values[wire.component()];
  }

  /** Gives each node the state of the old node with the same id. */
  static void transferState(NodeRunner[] runners, NodeRunner[] old) {
    Map<String, NodeRunner> byId = new HashMap<>();
    for (NodeRunner runner : old) {
      byId.put(runner.vertex.id, runner);
    }
    Set<String> continuing = new HashSet<>();
    for (NodeRunner runner : runners) {
      NodeRunner former = byId.get(runner.vertex.id);
      runner.takeStateFrom(former);
      if (former != null && runner.sound != null && runner.isStarted()) {
        continuing.add(runner.vertex.id);
        List<String> sources = former.noteSourceIds();
        runner.nodePorts.lostNoteSource =
            !sources.equals(runner.noteSourceIds()) || !continuing.containsAll(sources);
      }
    }
  }
}
