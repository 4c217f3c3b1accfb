package beatgraph.audio.internal.notes;

import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Block;
import beatgraph.core.node.Node;
import beatgraph.core.node.NotesIn;
import beatgraph.core.node.Sound;
import beatgraph.test.GraphTester;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A node that writes down the note events that it is given, in their order. */
final class EventLog extends Node implements Sound {
  private final NotesIn notes = notes("notes");
  private final AudioOut out = audioOut("out");
  private final List<String> lines;

  private EventLog(List<String> lines) {
    this.lines = lines;
  }

  /** Returns the events of a node in its first second, such as "ON 480". */
  static List<String> of(int sampleRate, String node) {
    List<String> lines = new ArrayList<>();
    String json = "{'sampleRate': %d, 'nodes': {'log': {'type': 'log', 'notes': %s}}}";
    GraphTester.of(json.formatted(sampleRate, node).replace('\'', '"'))
        .withType("log", () -> new EventLog(lines))
        .record("log", "0s", "1s");
    return lines;
  }

  @Override
  public void start() {
    lines.clear();
  }

  @Override
  public void render(Block block) {
    Arrays.fill(out.left(), 0);
    Arrays.fill(out.right(), 0);
    for (int i = 0; i < notes.size(); i++) {
      lines.add(notes.event(i) + " " + (block.start() + notes.offset(i)));
    }
  }
}
