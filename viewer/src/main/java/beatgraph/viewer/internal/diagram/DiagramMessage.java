package beatgraph.viewer.internal.diagram;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.port.Notation;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.port.PortView;
import beatgraph.core.node.Kind;
import beatgraph.core.node.NodeType;
import beatgraph.core.run.Clip;
import beatgraph.core.run.Program;
import beatgraph.files.live.LiveGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The message that tells a page what to draw: the cards and wires in place, and the problems. */
public final class DiagramMessage {
  private static final int MOST_CLIPS = 5000;
  private static final int HEADER = 26;
  private static final int PREVIEW = 32;
  private static final int THUMBNAIL = 104;

  /** The scrub bar shows the bars of this much of a demo; finding them takes time at each edit. */
  private static final int BARS_SECONDS = 600;

  private final Program program;
  private final LiveGraph.State state;
  private final GraphOutline outline;
  private final FoldedOutline folding;

  private DiagramMessage(LiveGraph.State state, Program program, Set<String> toggled) {
    this.state = state;
    this.program = program;
    outline = new GraphOutline(state.graph(), program);
    folding = new FoldedOutline(outline, toggled);
  }

  public static Map<String, Object> of(
      LiveGraph.State state, Program program, Set<String> toggled, CardLayout layout) {
    return new DiagramMessage(state, program, toggled).message(layout);
  }

  private Map<String, Object> message(CardLayout layout) {
    Map<String, Object> message = new HashMap<>();
    message.put("type", "graph");
    message.put(
        "title",
        program.title().isEmpty() ? fileName(state.graph().root().position()) : program.title());
    message.put("duration", Double.isFinite(program.duration()) ? program.duration() : 0);
    message.put("bars", program.barStarts(Math.min(program.duration(), BARS_SECONDS)));
    message.put("width", program.width());
    message.put("height", program.height());
    message.put("sampleRate", program.sampleRate());
    message.put("hasVideo", program.hasVideo());
    message.put("isEditable", state.isEditable());
    message.put("isDirty", state.isDirty());
    message.put("canUndo", state.canUndo());
    message.put("canRedo", state.canRedo());
    message.put("problems", state.problems().stream().map(this::problem).toList());
    message.put(
        "clips", program.clips().stream().limit(MOST_CLIPS).map(DiagramMessage::clip).toList());
    putPlaced(message, layout);
    return message;
  }

  private void putPlaced(Map<String, Object> message, CardLayout layout) {
    Map<String, Integer> indexes = new HashMap<>();
    folding.cards.forEach(card -> indexes.put(card.id(), indexes.size()));
    List<List<String>> rows = folding.cards.stream().map(DiagramMessage::signalInputs).toList();
    List<CardLayout.LayoutEdge> edges = new ArrayList<>();
    List<Map<String, Object>> wires = new ArrayList<>();
    for (NodeCard.CardWire link : folding.links) {
      int from = requireNonNull(indexes.get(link.from()));
      int to = requireNonNull(indexes.get(link.to()));
      List<NodeCard.CardOutput> outputPorts = folding.cards.get(from).outputs();
      int output =
          outputPorts.stream().map(NodeCard.CardOutput::name).toList().indexOf(link.output());
      if (output >= 0) {
        if (!rows.get(to).contains(link.input())) {
          rows.get(to).add(link.input());
        }
        edges.add(new CardLayout.LayoutEdge(from, output, to, rows.get(to).indexOf(link.input())));
        wires.add(wire(link, outputPorts.get(output).kind()));
      }
    }
    List<CardLayout.CardSize> boxes = new ArrayList<>();
    folding.cards.forEach(
        card ->
            boxes.add(
                new CardLayout.CardSize(
                    topOf(card), card.outputs().size(), rows.get(boxes.size()).size())));
    CardLayout.Placement placement = layout.place(boxes, edges);
    Map<String, Long> held =
        outline.cards.values().stream()
            .collect(Collectors.groupingBy(NodeCard::parent, Collectors.counting()));
    List<Map<String, Object>> nodes = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      Map<String, Object> node =
          node(folding.cards.get(i), placement.corners().get(i), boxes.get(i));
      node.put("rows", rows.get(i));
      node.put("holds", held.getOrDefault(folding.cards.get(i).id(), 0L));
      nodes.add(node);
    }
    for (int i = 0; i < wires.size(); i++) {
      wires.get(i).put("points", placement.routes().get(i));
    }
    message.put("nodes", nodes);
    message.put("wires", wires);
  }

  /** A signal can only come by wire, so a card shows those inputs even while they have none. */
  private static List<String> signalInputs(NodeCard card) {
    return card.inputs().stream()
        .filter(
            input ->
                input.get("kind") instanceof Kind kind
                    && PortTypes.of(kind).notation() == Notation.WIRE_ONLY)
        .map(input -> String.valueOf(input.get("name")))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static int topOf(NodeCard card) {
    if (card.outputs().isEmpty()) {
      return HEADER;
    }
    PortView view = PortTypes.of(card.outputs().get(0).kind()).view();
    return HEADER + (view == PortView.PICTURE ? THUMBNAIL : PREVIEW);
  }

  private Map<String, Object> node(NodeCard card, double[] corner, CardLayout.CardSize box) {
    Map<String, Object> node = new HashMap<>();
    node.put("id", card.id());
    node.put("type", card.type());
    node.put("parent", card.parent());
    node.put("place", place(card.position()));
    node.put("isOpen", folding.isOpen(card));
    node.put("x", corner[0]);
    node.put("y", corner[1]);
    node.put("top", box.top());
    node.put("height", box.height());
    node.put("written", card.written());
    node.put(
        "outputs",
        card.outputs().stream()
            .map(port -> Map.of("name", port.name(), "kind", port.kind()))
            .toList());
    // The page has the catalogue, so only the inputs that differ from it are sent.
    if (program.types().find(card.type()).map(NodeType::isOpen).orElse(true)) {
      node.put("inputs", card.inputs());
    }
    if (card.path() != null && state.isEditable()) {
      node.put("path", card.path());
    }
    return node;
  }

  private Map<String, Object> wire(NodeCard.CardWire link, Kind kind) {
    Map<String, Object> wire =
        new HashMap<>(
            Map.of(
                "from",
                link.from(),
                "output",
                link.output(),
                "to",
                link.to(),
                "input",
                link.input(),
                "kind",
                kind));
    if (link.path() != null && state.isEditable()) {
      wire.put("path", link.path());
    }
    return wire;
  }

  private static Map<String, Object> clip(Clip clip) {
    Clip.Sequence sequence = clip.sequence();
    return Map.of(
        "effect", clip.effect(),
        "start", finite(clip.start()),
        "end", finite(clip.end()),
        "priority", clip.priority(),
        "place", place(clip.position()),
        "sequence", sequence.timeline() + " " + sequence.index(),
        "sequenceName", sequence.name(),
        "sequencePriority", sequence.priority(),
        "sequenceEnd", finite(sequence.end()));
  }

  /** JSON has no infinity, and no demo reaches twice the limit. */
  private static double finite(double seconds) {
    return Math.min(seconds, 2 * Limits.SECONDS);
  }

  private Map<String, Object> problem(Problem problem) {
    Position at = problem.position();
    Comparator<Position> order =
        Comparator.comparingInt(Position::line).thenComparingInt(Position::column);
    String node =
        outline.cards.values().stream()
            .filter(card -> holds(card, at) || namesFile(card, at))
            .max(Comparator.comparing(NodeCard::position, order))
            .map(folding::shown)
            .orElse("");
    return Map.of(
        "place",
        place(at),
        "message",
        problem.message(),
        "isError",
        problem.isError(),
        "node",
        node);
  }

  /** Returns whether a place lies between a card's start and the line of its last value. */
  private static boolean holds(NodeCard card, Position at) {
    Position start = card.position();
    return !card.id().equals(GraphOutline.OUTPUT)
        && start.file().equals(at.file())
        && (start.line() < at.line()
            || (start.line() == at.line() && start.column() <= at.column()))
        && at.line() <= lastLine(card.written());
  }

  private static int lastLine(Value value) {
    if (value instanceof Value.Fields object && !object.fields().isEmpty()) {
      return lastLine(object.fields().get(object.fields().size() - 1).value());
    } else if (value instanceof Value.Items list && !list.items().isEmpty()) {
      return lastLine(list.items().get(list.items().size() - 1));
    }
    return value.position().line();
  }

  private static boolean namesFile(NodeCard card, Position at) {
    return card.written().get("file").orElse(null) instanceof Value.Text name
        && !card.position().file().equals(at.file())
        && fileName(Position.of(name.text())).equals(fileName(at));
  }

  private static String place(Position at) {
    return new Position(fileName(at), at.line(), at.column()).toString();
  }

  private static String fileName(Position at) {
    return at.file().replaceFirst("(?s).*[/\\\\]", "");
  }
}
