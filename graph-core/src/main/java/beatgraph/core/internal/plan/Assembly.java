package beatgraph.core.internal.plan;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Problem;
import beatgraph.core.internal.compile.Compilation;
import beatgraph.core.internal.compile.Source;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.wiring.Cell;
import beatgraph.core.internal.wiring.Moment;
import beatgraph.core.internal.wiring.Panel;
import beatgraph.core.internal.wiring.TempoMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The nodes of one plan, made and wired to each other. */
public final class Assembly {
  public final Moment moment;
  final List<Step> control = new ArrayList<>();
  final List<Step> sounds = new ArrayList<>();

  private final Map<Vertex, Step> steps = new HashMap<>();
  private final Taps taps;
  Stopwatch stopwatch = Stopwatch.NONE;

  /** Makes a node for each of the vertices, which are in order. */
  public Assembly(
      Compilation program,
      List<Vertex> vertices,
      TempoMap tempo,
      Taps taps,
      Consumer<Problem> problems) {
    this.taps = taps;
    moment = new Moment(tempo, program.header.sampleRate);
    for (Vertex vertex : vertices) {
      Step step = new Step(vertex, program.instances, moment, this::cellOf, problems);
      steps.put(vertex, step);
      (vertex.isSound ? sounds : control).add(step);
    }
  }

  /** Has the plan that is made of it time its steps. */
  public Assembly timedBy(Stopwatch watch) {
    stopwatch = watch;
    steps.values().forEach(watch::enrol);
    return this;
  }

  public Cell cellOf(Source.Wire wire) {
    return wire.way() == Source.Way.HEARD ? taps.cellOf(wire) : outputOf(wire);
  }

  Cell outputOf(Source.Wire wire) {
    Panel panel = requireNonNull(steps.get(wire.vertex())).panel;
    return panel.outputs.get(wire.output()).cells[wire.component()];
  }

  /** Has each step that keeps state take it over from its namesake among the old ones. */
  static void adopt(Step[] steps, Step[] old) {
    Map<String, Step> byId = new HashMap<>();
    for (Step step : old) {
      byId.put(step.vertex.id, step);
    }
    Set<String> goingOn = new HashSet<>();
    for (Step step : steps) {
      Step former = byId.get(step.vertex.id);
      step.adopt(former);
      if (former != null && step.sound != null && step.isStarted()) {
        goingOn.add(step.vertex.id);
        List<String> sources = former.noteSources();
        step.panel.lostNotes = !sources.equals(step.noteSources()) || !goingOn.containsAll(sources);
      }
    }
  }
}
