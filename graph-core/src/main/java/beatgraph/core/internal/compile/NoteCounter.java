package beatgraph.core.internal.compile;

import static beatgraph.core.internal.access.NodeInternals.portsOf;

import beatgraph.core.graph.Time;
import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.port.SoundHistory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.TriggerOut;
import java.util.List;

/** Gives the control nodes a notes output's starts as a trigger. The compiler adds one for each. */
final class NoteCounter extends Node {
  private static final NodeType TYPE = NodeType.of("noteCounter", NoteCounter::new, "");

  private final InputBinding notes = portsOf(this).addInput("notes", PortTypes.NOTES, 0);
  private final TriggerOut count = triggerOut("count");

  private NoteCounter() {
    notes.owner.readsClock = true;
  }

  static Vertex of(Vertex source, int output) {
    Vertex counter = new Vertex(source.id, source.position);
    counter.type = TYPE;
    counter.role = Vertex.VertexRole.COUNTER;
    List<ValueSource> wire =
        List.of(new ValueSource.WireSource(source, output, 0, ValueSource.Route.HISTORY));
    counter.connections =
        List.of(new InputConnection(0, source.position, wire, Time.Unit.SECONDS, List.of()));
    return counter;
  }

  @Override
  public void update() {
    if (notes.first.object instanceof SoundHistory history) {
      count.setCount((long) history.notesAt(notes.owner.clock));
    }
  }
}
