package beatgraph.core.run;

import beatgraph.core.graph.Graph;
import beatgraph.core.node.Block;
import beatgraph.core.node.Node;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.NotesIn;
import beatgraph.core.node.Sound;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The notes that a port plays, found by running just what feeds it. */
public final class NoteLog {
  private static final String RECORDER = "(note log)";

  /**
   * A note.
   *
   * @param start the sample frame at which it starts
   * @param end the sample frame at which it is released; -1 if it is still held
   * @param pitch a MIDI number
   * @param velocity from 0 to 1
   */
  public record Entry(long start, long end, double pitch, double velocity) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Map<Long, Integer> held = new HashMap<>();
  private final Engine engine;
  private double reached = -1;

  /**
   * Prepares to log a notes port.
   *
   * @throws GraphException if there is no such port
   */
  public NoteLog(Program program, String port) {
    Graph graph = program.graph().withNode(RECORDER, RECORDER, Map.of("notes", "@" + port));
    NodeTypes types = program.types().with(NodeType.of(RECORDER, Recorder::new, ""));
    engine = Engine.of(program.recompile(graph, types)).audio(RECORDER).open();
  }

  /** Returns the notes that start before this time, in order. A later call goes on from there. */
  public List<Entry> until(double seconds) {
    if (seconds > reached) {
      reached = seconds;
      engine.seek(seconds);
    }
    long end = new Grid(engine.program.sampleRate()).ceiling(seconds);
    return entries.stream().filter(entry -> entry.start() < end).toList();
  }

  private final class Recorder extends Node implements Sound {
    private final NotesIn notes = notes("notes");

    Recorder() {
      audioOut("out");
    }

    @Override
    public void render(Block block) {
      for (int i = 0; i < notes.size(); i++) {
        long sample = block.start() + notes.offset(i);
        if (notes.event(i) == NotesIn.Event.ON) {
          held.put(notes.id(i), entries.size());
          entries.add(new Entry(sample, -1, notes.pitch(i), notes.velocity(i)));
        } else if (notes.event(i) == NotesIn.Event.OFF && held.containsKey(notes.id(i))) {
          int index = held.remove(notes.id(i));
          Entry note = entries.get(index);
          entries.set(index, new Entry(note.start(), sample, note.pitch(), note.velocity()));
        }
      }
    }
  }
}
