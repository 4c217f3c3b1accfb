package beatgraph.files.seq;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.graph.Value;
import beatgraph.core.graph.Value.Field;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.node.BeatGrid;
import beatgraph.core.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Turns the lines of a {@code .seq} file into the tree that the same timeline has in JSON. */
final class SeqReader {
  private static final int MOST_PROBLEMS = 200;
  private static final List<String> KEYWORDS = List.of("SEQUENCE", "EFFECT");
  private static final Map<String, Integer> MODIFIERS =
      Map.of("+", 1, "=", 0, "-", -1, "−", -1, "–", -1);
  private static final String EFFECT_FORM =
      "write EFFECT + Name start end, with +, = or -, or else EFFECT Name start end priority";

  private final List<Problem> problems = new ArrayList<>();
  private final List<SequenceBuilder> sequences = new ArrayList<>();
  private double length;

  private static final class SequenceBuilder {
    final Position position;
    final List<Field> keys = new ArrayList<>();
    final List<Value> clips = new ArrayList<>();
    double start;
    double end = Double.POSITIVE_INFINITY;
    long priority;

    SequenceBuilder(Position position) {
      this.position = position;
    }

    Value value() {
      return new Value.Fields(keys, position)
          .with(field("clips", new Value.Items(clips, position)));
    }
  }

  private SeqReader() {}

  /**
   * Returns a graph whose paths start in the folder.
   *
   * @throws GraphException with every line that cannot be read, and the graph of the others
   */
  static Graph read(TextFile file, Path folder) {
    SeqReader reader = new SeqReader();
    String name = file.position(0).file();
    Iterator<String> lines = file.text().lines().iterator();
    for (int number = 1; lines.hasNext() && reader.problems.size() < MOST_PROBLEMS; number++) {
      try {
        reader.readLine(SeqToken.split(lines.next(), new Position(name, number, 1)));
      } catch (GraphException bad) {
        reader.problems.addAll(bad.problems());
      }
    }
    Graph graph = Graph.of(reader.graph(file.position(0)), folder);
    if (!reader.problems.isEmpty()) {
      throw new GraphException(reader.problems, graph);
    }
    return graph;
  }

  private Value.Fields graph(Position top) {
    Value all = new Value.Items(sequences.stream().map(SequenceBuilder::value).toList(), top);
    Value timeline =
        object(top, field("type", new Value.Text("timeline", top)), field("sequences", all));
    Value.Fields graph =
        object(
            top,
            field("nodes", object(top, field("timeline", timeline))),
            field("video", new Value.Text("@timeline", top)));
    boolean hasLength = length > 0 && length <= Limits.SECONDS;
    return hasLength ? graph.with(field("duration", new Value.Num(length, top))) : graph;
  }

  private void readLine(List<SeqToken> words) {
    if (words.isEmpty()) {
      return;
    }
    SeqToken keyword = words.get(0);
    switch (keyword.text().toUpperCase(Locale.ROOT)) {
      case "SEQUENCE" -> readSequence(keyword.position(), words.subList(1, words.size()));
      case "EFFECT" -> readEffect(keyword.position(), words.subList(1, words.size()));
      default -> {
        // It may have meant SEQUENCE, so the last one's end says nothing of the effects below.
        sequences.add(new SequenceBuilder(keyword.position()));
        throw new GraphException(
            keyword.position(), Messages.unknown("statement", keyword.text(), KEYWORDS));
      }
    }
  }

  private void readSequence(Position at, List<SeqToken> words) {
    SequenceBuilder sequence = new SequenceBuilder(at);
    sequences.add(sequence);
    if (words.size() < 2) {
      throw new GraphException(at, "a sequence needs a start and a priority, as in SEQUENCE 8b 0");
    }
    sequence.start = seconds(words.get(0));
    sequence.keys.add(field("start", text(words.get(0))));
    sequence.keys.add(field("priority", new Value.Num(priority(words.get(1)), at)));
    for (SeqToken word : words.subList(2, words.size())) {
      if (word.isQuoted()) {
        sequence.keys.add(field("name", word.value()));
      } else if (word.text().startsWith("[") && word.text().endsWith("]")) {
        sequence.end = seconds(word.inner());
        sequence.keys.add(field("end", text(word.inner())));
      } else {
        throw new GraphException(
            word.position(),
            "unexpected "
                + Messages.quote(word.text())
                + "; a \"name\" in quotes or an [end] may follow");
      }
    }
  }

  private void readEffect(Position at, List<SeqToken> words) {
    if (sequences.isEmpty()) {
      sequences.add(new SequenceBuilder(at));
      throw new GraphException(at, "an effect needs a SEQUENCE line before it");
    }
    Integer step = words.isEmpty() ? null : MODIFIERS.get(words.get(0).text());
    if (words.size() < 4 || words.subList(1, 4).stream().anyMatch(w -> w.text().contains("="))) {
      throw new GraphException(at, "the effect is incomplete; " + EFFECT_FORM);
    }
    List<SeqToken> span = words.subList(step == null ? 0 : 1, 4);
    SequenceBuilder sequence = sequences.get(sequences.size() - 1);
    double start = seconds(span.get(1));
    double end = Math.min(seconds(span.get(2)), sequence.end);
    length = end > start ? Math.max(length, sequence.start + end) : length;
    if (step == null) {
      sequence.priority = (long) priority(span.get(3));
    } else {
      sequence.priority += sequence.clips.isEmpty() ? Math.min(step, 0) : step;
    }
    List<Field> effect = new ArrayList<>(List.of(field("type", text(span.get(0)))));
    words.subList(4, words.size()).forEach(word -> effect.add(parameter(word)));
    sequence.clips.add(
        object(
            at,
            field("effect", new Value.Fields(effect, span.get(0).position())),
            field("start", text(span.get(1))),
            field("end", text(span.get(2))),
            field("priority", new Value.Num((double) sequence.priority, at))));
  }

  private static Field parameter(SeqToken word) {
    int equals = word.text().indexOf('=');
    if (equals < 1 || equals == word.text().length() - 1) {
      throw new GraphException(
          word.position(),
          "expected key=value, with no space at the =, not " + Messages.quote(word.text()));
    }
    Value value = word.part(equals + 1, word.text().length()).value();
    return new Field(word.text().substring(0, equals), value, word.position());
  }

  /** Returns a time at the tempo of a file that runs on its own. */
  private static double seconds(SeqToken word) {
    try {
      Time time = Time.parse(word.text());
      return switch (time.unit()) {
        case SECONDS -> time.amount();
        case BEATS -> BeatGrid.DEFAULT.musicAt(time.amount());
        case BARS -> BeatGrid.DEFAULT.musicAt(time.amount() * BeatGrid.DEFAULT.beatsPerBar());
      };
    } catch (IllegalArgumentException bad) {
      throw new GraphException(word.position(), String.valueOf(bad.getMessage()));
    }
  }

  private static double priority(SeqToken word) {
    if (!word.text().matches("[-+]?[0-9]{1,9}(\\.0*)?")) {
      throw new GraphException(
          word.position(),
          Messages.quote(word.text()) + " is not a priority; write a whole number");
    }
    return Double.parseDouble(word.text());
  }

  private static Value text(SeqToken word) {
    return new Value.Text(word.text(), word.position());
  }

  private static Field field(String name, Value value) {
    return new Field(name, value, value.position());
  }

  private static Value.Fields object(Position position, Field... fields) {
    return new Value.Fields(List.of(fields), position);
  }
}
