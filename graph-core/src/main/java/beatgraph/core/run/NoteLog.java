package beatgraph.core.run;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.core.internal.compile.Compilation;
import beatgraph.core.internal.compile.ValueSource;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.compile.WatchedPort;
import beatgraph.core.internal.plan.MusicPlan;
import beatgraph.core.internal.plan.PlanNodes;
import beatgraph.core.internal.plan.SoundTaps;
import beatgraph.core.internal.port.NoteBuffer;
import beatgraph.core.internal.port.NoteEvent;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.internal.time.TimeGrid;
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
  private final TimeGrid samples;
  private final MusicPlan plan;
  private final NoteBuffer events;

  /**
   * Prepares to log a notes port.
   *
   * @throws IllegalArgumentException if there is no such port
   */
  public NoteLog(Program program, String port) {
    Compilation compiled = program.compiled;
    WatchedPort watch = compiled.portLookup.find(port);
    if (watch.type() != PortTypes.NOTES
        || !(watch.sources().get(0) instanceof ValueSource.WireSource count)) {
      throw new IllegalArgumentException(Messages.quote(watch.name()) + " gives no notes");
    }
    // A watch leads to the node that counts the notes, whose one input is the port itself.
    ValueSource.WireSource heard =
        (ValueSource.WireSource) count.vertex().connections.get(0).sources().get(0);
    SoundTaps taps = new SoundTaps(program.sampleRate());
    List<Vertex> feeders = compiled.upstreamOf(List.of(heard.vertex()), route -> true);
    PlanNodes nodes = new PlanNodes(compiled, feeders, compiled.tempo.get(), taps, NoteLog::failOn);
    ValueSource.WireSource direct =
        new ValueSource.WireSource(heard.vertex(), heard.output(), 0, ValueSource.Route.DIRECT);
    events = (NoteBuffer) requireNonNull(nodes.valueOf(direct).object);
    plan = new MusicPlan(nodes, taps, null);
    samples = new TimeGrid(program.sampleRate());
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
    if (events.events[event] == NoteEvent.ON) {
      held.put(id, entries.size());
      entries.add(new Entry(sample, -1, events.pitches[event], events.velocities[event]));
    } else if (events.events[event] == NoteEvent.OFF && held.containsKey(id)) {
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
