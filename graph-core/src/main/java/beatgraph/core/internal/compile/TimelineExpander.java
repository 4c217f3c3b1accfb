package beatgraph.core.internal.compile;

import static beatgraph.core.internal.access.NodeInternals.prototypeOf;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Time;
import beatgraph.core.graph.Value;
import beatgraph.core.graph.Value.Field;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.internal.time.ClipSpan;
import beatgraph.core.node.Arrangement;
import beatgraph.core.node.Kind;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.SubGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an {@link Arrangement}'s sequences, from its file or from the graph, into clips. */
final class TimelineExpander {
  static final String INTENSITY = "intensity";

  private static final String FILE = "file";
  private static final String SEQUENCES = "sequences";
  private static final List<String> SEQUENCE_KEYS =
      List.of("start", "priority", "name", "end", "clips");
  private static final List<String> CLIP_KEYS = List.of("effect", "start", "end", "priority");

  /** Every clip in file order, and each after any that holds its timeline. */
  final List<TimelineClip> allClips = new ArrayList<>();

  private final GraphExpander expander;
  private final NodeTypes types;
  private final ProblemCollector problems;
  private final FileCache files;

  private record ClipRow(TimelineClip clip, Term term) {}

  TimelineExpander(
      GraphExpander expander, NodeTypes types, ProblemCollector problems, FileCache files) {
    this.expander = expander;
    this.types = types;
    this.problems = problems;
    this.files = files;
  }

  static boolean isClipSource(Field input) {
    return input.name().equalsIgnoreCase(FILE) || input.name().equalsIgnoreCase(SEQUENCES);
  }

  /** Adds the clips to a vertex that has its other arguments. */
  void addClips(Vertex timeline, List<Field> inputs, IdScope scope) {
    Value.Fields written = new Value.Fields(inputs, timeline.position);
    Value file = given(written, FILE);
    Value sequences = given(written, SEQUENCES);
    if ((file == null) == (sequences == null)) {
      problems.error(timeline.position, timeline.id + " needs either \"file\" or \"sequences\"");
      return;
    }
    IdScope fileScope = scope;
    if (file != null) {
      Path path = attempt(FILE, file, scope.paths::file);
      sequences = path == null ? null : sequencesIn(path, file.position(), scope);
      fileScope = path == null ? scope : scope.forTimelineFile(path);
    }
    List<ClipRow> rows = new ArrayList<>();
    List<Value> list = items(sequences);
    for (int i = 0; i < list.size(); i++) {
      readSequence(timeline, i, list.get(i), fileScope, rows);
    }
    rows.sort(
        Comparator.comparingInt((ClipRow row) -> row.clip.sequence().priority())
            .thenComparingInt(row -> row.clip.priority()));
    timeline.clipSpans = rows.stream().map(row -> row.clip.span()).toList();
    Term slots = new Term.ListTerm(rows.stream().map(ClipRow::term).toList(), timeline.position);
    timeline.arguments.add(new Term.Argument(ClipSpan.SLOTS, slots, timeline.position));
  }

  /** A timeline's file is any graph whose one node has sequences, which is how a .seq reads. */
  private @Nullable Value sequencesIn(Path path, Position at, IdScope scope) {
    if (scope.timelineFiles >= Limits.DEPTH) {
      throw problems.fatal(at, "timelines hold each other past the depth limit of " + Limits.DEPTH);
    }
    try {
      Value sequences = sequencesOf(files.load(path, Graph.class, GraphFormat::load));
      if (sequences == null) {
        problems.error(at, path + " is not a .seq file");
      }
      return sequences;
    } catch (GraphException bad) {
      problems.addAll(bad);
      return bad.readablePart().map(TimelineExpander::sequencesOf).orElse(null);
    } catch (IOException failure) {
      problems.error(at, "cannot read " + path + ": " + Messages.cause(failure));
      return null;
    }
  }

  private static @Nullable Value sequencesOf(Graph graph) {
    return graph.root().get("nodes").orElse(null) instanceof Value.Fields nodes
            && nodes.fields().size() == 1
            && nodes.fields().get(0).value() instanceof Value.Fields node
        ? given(node, SEQUENCES)
        : null;
  }

  private void readSequence(
      Vertex timeline, int index, Value value, IdScope scope, List<ClipRow> rows) {
    Value.Fields fields = object(value, SEQUENCE_KEYS);
    TimelineClip.ClipSequence group =
        new TimelineClip.ClipSequence(
            index,
            Objects.requireNonNullElse(read(fields, "name", LiteralReader::text), ""),
            Objects.requireNonNullElse(read(fields, "start", LiteralReader::time), Time.ZERO),
            read(fields, "end", LiteralReader::time),
            priority(fields),
            new ClipSpan());
    List<Value> clips = items(given(fields, "clips"));
    for (int i = 0; i < clips.size(); i++) {
      String id = timeline.id + "/sequences/" + index + "/clips/" + i + "/effect";
      ClipRow row = readClip(timeline, id, group, clips.get(i), scope);
      if (row != null) {
        allClips.add(row.clip);
        rows.add(row);
      }
    }
  }

  private @Nullable ClipRow readClip(
      Vertex timeline, String id, TimelineClip.ClipSequence group, Value value, IdScope scope) {
    Position at = value.position();
    int errors = problems.errors();
    Value.Fields fields = object(value, CLIP_KEYS);
    Time start = Objects.requireNonNullElse(read(fields, "start", LiteralReader::time), Time.ZERO);
    Time end = read(fields, "end", LiteralReader::time);
    if (end == null
        || !(given(fields, "effect") instanceof Value.Fields effect)
        || !(given(effect, "type") instanceof Value.Text type)) {
      if (problems.errors() == errors) {
        problems.error(
            at,
            "a clip has an inline effect and an end: {\"effect\": {\"type\": \"blur\"}, \"end\": 4}");
      }
      return null;
    }
    Value.Text known = typeOf(type, timeline);
    if (known == null) {
      return null;
    }
    TimelineClip clip =
        new TimelineClip(
            id, type.text(), start, end, priority(fields), group, timeline, at, new ClipSpan());
    IdScope inside = scope.forClip(clip, GraphExpander.argument(timeline, INTENSITY));
    Value node = effect.with(new Field("type", known, type.position()));
    Term picture = expander.term(node, () -> id, timeline, inside);
    Vertex underlay = expander.vertex(id + "/underlay", at);
    underlay.type = UnderlayNode.TYPE;
    underlay.role = Vertex.VertexRole.UNDERLAY;
    timeline.dependencies.add(underlay);
    Term below = new Term.OutputTerm(underlay, null, at);
    expander.connectChain(below, picture);
    return new ClipRow(clip, new Term.ListTerm(List.of(picture, below), at));
  }

  private Value.@Nullable Text typeOf(Value.Text written, Vertex timeline) {
    Map<String, String> aliases = ((Arrangement) prototypeOf(timeline.type())).aliases();
    String name = aliases.getOrDefault(written.text().strip(), written.text().strip());
    NodeType type = types.find(name).orElse(null);
    if (type != null && (drawsPictures(type) || prototypeOf(type) instanceof SubGraph)) {
      return new Value.Text(name, written.position());
    }
    if (type == null && aliases.containsKey(written.text().strip())) {
      problems.error(
          written.position(),
          written.text()
              + " stands for the node type "
              + Messages.quote(name)
              + ", which is not installed");
      return null;
    }
    List<String> known = new ArrayList<>(aliases.keySet());
    types.all().stream()
        .filter(TimelineExpander::drawsPictures)
        .forEach(each -> known.add(each.name()));
    problems.error(
        written.position(),
        type == null
            ? Messages.unknown("effect", name, known)
            : Messages.quote(name) + " is not an effect: it gives no picture");
    return null;
  }

  static boolean drawsPictures(NodeType type) {
    return !type.outputs().isEmpty() && type.outputs().get(0).kind() == Kind.IMAGE;
  }

  private int priority(Value.Fields fields) {
    Long priority =
        read(fields, "priority", v -> LiteralReader.whole(v, -1_000_000_000, 1_000_000_000));
    return priority == null ? 0 : priority.intValue();
  }

  private Value.Fields object(Value value, List<String> keys) {
    if (!(value instanceof Value.Fields fields)) {
      problems.error(value.position(), "expected an object with " + String.join(", ", keys));
      return new Value.Fields(List.of(), value.position());
    }
    for (Field field : GraphHeader.distinct(fields.fields(), "key", problems)) {
      if (keys.stream().noneMatch(field.name()::equalsIgnoreCase)) {
        problems.error(field.position(), Messages.unknown("key", field.name(), keys));
      }
    }
    return fields;
  }

  private <T> @Nullable T read(Value.Fields fields, String key, Function<Value, T> reader) {
    Value value = given(fields, key);
    return value == null ? null : attempt(key, value, reader);
  }

  private <T> @Nullable T attempt(String key, Value value, Function<Value, T> reader) {
    try {
      return reader.apply(value);
    } catch (IllegalArgumentException bad) {
      problems.error(value.position(), key + ": " + bad.getMessage());
      return null;
    }
  }

  private static @Nullable Value given(Value.Fields fields, String key) {
    return fields.get(key).filter(value -> !(value instanceof Value.Null)).orElse(null);
  }

  private static List<Value> items(@Nullable Value value) {
    return value instanceof Value.Items list ? list.items() : Stream.ofNullable(value).toList();
  }
}
