package beatgraph.core.run;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.core.internal.compile.Compilation;
import beatgraph.core.internal.compile.Source;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.compile.Watch;
import beatgraph.core.internal.plan.Assembly;
import beatgraph.core.internal.plan.MusicPlan;
import beatgraph.core.internal.plan.Taps;
import beatgraph.core.internal.wiring.NoteBuffer;
import beatgraph.core.node.Kind;
import beatgraph.core.node.NotesIn;
import beatgraph.core.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The notes that a port plays, found by running just what feeds it. */
public final class NoteLog {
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
  private final Grid samples;
  private final MusicPlan plan;
  private final NoteBuffer events;

  /**
   * Prepares to log a notes port.
   *
   * @throws IllegalArgumentException if there is no such port
   */
  public NoteLog(Program program, String port) {
    Compilation compiled = program.compiled;
    Watch watch = compiled.watches.find(port);
    if (watch.kind() != Kind.NOTES || !(watch.parts().get(0) instanceof Source.Wire count)) {
      throw new IllegalArgumentException(Words.quote(watch.name()) + " gives no notes");
    }
    // A watch leads to the node that counts the notes, whose one input is the port itself.
    Source.Wire heard = (Source.Wire) count.vertex().bindings.get(0).parts().get(0);
    Taps taps = new Taps(program.sampleRate());
    List<Vertex> feeders = compiled.upstreamOf(List.of(heard.vertex()), way -> true);
    Assembly nodes = new Assembly(compiled, feeders, compiled.tempo.get(), taps, NoteLog::failOn);
    Source.Wire direct = new Source.Wire(heard.vertex(), heard.output(), 0, Source.Way.DIRECT);
    events = (NoteBuffer) requireNonNull(nodes.cellOf(direct).object);
    plan = new MusicPlan(nodes, taps, null);
    samples = new Grid(program.sampleRate());
  }

  /**
   * Returns the notes that start before this time, in order. A later call goes on from there.
   *
   * @throws GraphException if a node throws
   */
  public List<Entry> until(double seconds) {
    long end = samples.ceiling(seconds);
    for (long start = plan.start(); start <= end; start = plan.start()) {
      plan.renderThrough(start);
      for (int i = 0; i < events.size; i++) {
        log(i, start + events.offsets[i]);
      }
    }
    return entries.stream().filter(entry -> entry.start() < end).toList();
  }

  private void log(int event, long sample) {
    long id = events.ids[event];
    if (events.events[event] == NotesIn.Event.ON) {
      held.put(id, entries.size());
      entries.add(new Entry(sample, -1, events.pitches[event], events.velocities[event]));
    } else if (events.events[event] == NotesIn.Event.OFF && held.containsKey(id)) {
      int index = held.remove(id);
      Entry note = entries.get(index);
      entries.set(index, new Entry(note.start(), sample, note.pitch(), note.velocity()));
    }
  }

  private static void failOn(Problem problem) {
    if (problem.isError()) {
      throw new GraphException(List.of(problem));
    }
  }
}
