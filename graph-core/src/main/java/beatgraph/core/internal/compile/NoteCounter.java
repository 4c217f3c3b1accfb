package beatgraph.core.internal.compile;

import beatgraph.core.graph.Time;
import beatgraph.core.internal.wiring.History;
import beatgraph.core.internal.wiring.Panel;
import beatgraph.core.internal.wiring.Socket;
import beatgraph.core.node.Kind;
import beatgraph.core.node.Node;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.TriggerOut;
import java.util.List;

/** Gives the control nodes a notes output's starts as a trigger. The compiler adds one for each. */
final class NoteCounter extends Node {
  private static final NodeType TYPE = NodeType.of("noteCounter", NoteCounter::new, "");

  private final Socket notes = Panel.of(this).input("notes", Kind.NOTES, 0);
  private final TriggerOut count = triggerOut("count");

  private NoteCounter() {
    notes.panel.readsClock = true;
  }

  static Vertex of(Vertex source, int output) {
    Vertex counter = new Vertex(source.id, source.position);
    counter.type = TYPE;
    counter.role = Vertex.Role.COUNTER;
    List<Source> wire = List.of(new Source.Wire(source, output, 0, Source.Way.HEARD));
    counter.bindings = List.of(new Binding(0, source.position, wire, Time.Unit.SECONDS, List.of()));
    return counter;
  }

  @Override
  public void update() {
    if (notes.cell.object instanceof History past) {
      count.setCount((long) past.notesAt(notes.panel.moment));
    }
  }
}
