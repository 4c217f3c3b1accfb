package beatgraph.core.internal.plan;

import beatgraph.core.graph.Problem;
import beatgraph.core.internal.compile.Instances;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.wiring.AudioBuffer;
import beatgraph.core.internal.wiring.Cell;
import beatgraph.core.internal.wiring.Moment;
import beatgraph.core.internal.wiring.NoteBuffer;
import beatgraph.core.internal.wiring.Outlet;
import beatgraph.core.internal.wiring.Panel;
import beatgraph.core.internal.wiring.Socket;
import beatgraph.core.internal.wiring.Span;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Kind;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Selective;
import beatgraph.core.node.Sound;
import beatgraph.core.node.Stateful;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One node in a plan. If the node throws, it is reported and runs no more; the plan goes on. */
final class Step {
  final Vertex vertex;
  final Node node;
  final Panel panel;
  final @Nullable Stateful stateful;
  final @Nullable Sound sound;
  final @Nullable Selective selective;

  /** The ticks that step its state, from the first up to the end: all, unless it is in a clip. */
  final long firstTick;

  final long endTick;

  /** The inputs that remember their last value: ramped numbers, and triggers. */
  private final Socket[] remembering;

  private final Cell[] outputs;
  private final Consumer<Problem> problems;
  private boolean isStarted;
  private boolean isLate;
  private boolean hasFailed;
  private boolean hasWarned;

  Step(
      Vertex vertex,
      Instances instances,
      Moment moment,
      Instances.Cells cells,
      Consumer<Problem> problems) {
    this.vertex = vertex;
    this.problems = problems;
    List<Panel> panels = new ArrayList<>(1);
    node = instances.create(vertex, moment, cells, panels::add);
    panel = Panel.of(node);
    for (Outlet outlet : panel.outputs) {
      if (outlet.echoed != null) {
        outlet.cells = outlet.echoed.cells;
      }
    }
    stateful = node instanceof Stateful role && role.needsTicks() ? role : null;
    sound = node instanceof Sound role ? role : null;
    selective = node instanceof Selective role ? role : null;
    Span clip = vertex.clip == null || sound != null ? null : vertex.clip.span();
    firstTick = clip == null ? 0 : Math.max(0, tickAt(clip.start));
    endTick = clip == null ? Long.MAX_VALUE : tickAt(clip.end) + 1;
    List<Socket> sockets = new ArrayList<>(0);
    List<Cell> written = new ArrayList<>(0);
    if (hasState()) {
      panels.forEach(each -> sockets.addAll(each.inputs));
      sockets.removeIf(socket -> !socket.isRamped && socket.kind != Kind.TRIGGER);
      panel.outputs.forEach(outlet -> written.addAll(List.of(outlet.cells)));
    }
    remembering = sockets.toArray(Socket[]::new);
    outputs = written.toArray(Cell[]::new);
  }

  /** Returns the last tick at or before a time. */
  static long tickAt(double seconds) {
    return (long) Maths.wholeCycles(seconds * Stateful.TICKS_PER_SECOND);
  }

  boolean hasState() {
    return stateful != null || sound != null;
  }

  /** Returns whether it only passes inputs on, and so never has to run. */
  boolean isEcho() {
    return !hasState()
        && !panel.outputs.isEmpty()
        && panel.outputs.stream().allMatch(outlet -> outlet.echoed != null);
  }

  void restart() {
    isStarted = false;
    isLate = false;
  }

  void select() {
    try {
      if (selective != null && !hasFailed) {
        selective.select();
      }
    } catch (RuntimeException failure) {
      fail(failure);
    }
  }

  void update(boolean isTick, long tick) {
    if (hasFailed) {
      return;
    }
    try {
      if (stateful != null && (tick < firstTick || tick >= endTick)) {
        rest(isTick);
        return;
      } else if (stateful != null && (isTick || !isStarted)) {
        step(stateful);
      }
      node.update();
    } catch (RuntimeException failure) {
      fail(failure);
    }
    if (panel.gaveNonNumber) {
      panel.gaveNonNumber = false;
      warn("; 0 takes its place");
    }
  }

  /** Outside its clip, a node with state gives 0. A picture is still there to be looked at. */
  private void rest(boolean isTick) {
    if (isTick) {
      // The tick before its clip starts tells it which triggers are old.
      isLate = false;
      remember();
    }
    for (Cell output : outputs) {
      output.set(0);
    }
    if (node instanceof Picture) {
      node.update();
    }
  }

  private void step(Stateful state) {
    if (isStarted) {
      state.tick(1.0 / Stateful.TICKS_PER_SECOND);
      if (panel.gaveNonNumber) {
        state.start();
      }
    } else {
      beforeStart();
      state.start();
    }
    remember();
  }

  void render(Block block) {
    for (Cell output : outputs) {
      if (output.object instanceof NoteBuffer notes) {
        notes.size = 0;
      }
    }
    if (hasFailed || sound == null) {
      return;
    }
    try {
      if (!isStarted) {
        beforeStart();
        sound.start();
      }
      sound.render(block);
      panel.lostNotes = false;
      remember();
    } catch (RuntimeException failure) {
      fail(failure);
    }
    for (Cell output : outputs) {
      if (output.object instanceof AudioBuffer audio && (hasFailed || !audio.isFinite())) {
        audio.silence();
        isStarted = false;
        isLate = true;
        warn("; it is silent while it does");
      }
    }
  }

  /** A node that starts in the middle of a demo must not take all earlier triggers as new. */
  private void beforeStart() {
    isStarted = true;
    for (Socket socket : remembering) {
      if (socket.kind != Kind.TRIGGER || isLate) {
        socket.previous = socket.number();
      } else if (firstTick == 0) {
        socket.previous = 0;
      }
    }
  }

  private void remember() {
    for (Socket socket : remembering) {
      socket.previous = socket.number();
    }
  }

  void keep(Memory memory) {
    isStarted = memory.keep(isStarted);
    isLate = memory.keep(isLate);
    for (Socket socket : remembering) {
      socket.previous = memory.keep(socket.previous);
    }
    keepNode(memory);
  }

  private void keepNode(Memory memory) {
    if (stateful != null) {
      for (Cell output : outputs) {
        output.number = memory.keep(output.number);
      }
      stateful.keep(memory);
    } else if (sound != null) {
      sound.keep(memory);
    }
  }

  /** Takes over the state of the step that had this id before an edit, as far as it fits. */
  void adopt(@Nullable Step old) {
    isLate = true;
    isStarted =
        old != null
            && old.isStarted
            && old.vertex.type().name().equals(vertex.type().name())
            && new Tape().copy(old::keepNode, this::keepNode);
    if (old != null && isStarted) {
      for (int i = 0; i < remembering.length; i++) {
        boolean isSame =
            i < old.remembering.length && old.remembering[i].name.equals(remembering[i].name);
        remembering[i].previous = isSame ? old.remembering[i].previous : 0;
      }
    }
  }

  /** Returns whether the node goes on from an earlier state. */
  boolean isStarted() {
    return isStarted;
  }

  /** Returns the ids of the nodes that send this one notes. */
  List<String> noteSources() {
    List<String> ids = new ArrayList<>();
    vertex.forEachWire(
        wire -> {
          if (wire.vertex().isSound
              && wire.vertex().type().outputs().get(wire.output()).kind() == Kind.NOTES) {
            ids.add(wire.vertex().id);
          }
        });
    return ids;
  }

  private void warn(String consequence) {
    if (!hasWarned && !hasFailed) {
      hasWarned = true;
      String message = vertex.id + " gave a NaN or an infinity" + consequence;
      problems.accept(Problem.warning(vertex.position, message));
    }
  }

  private void fail(RuntimeException failure) {
    hasFailed = true;
    problems.accept(Problem.error(vertex.position, vertex.id + " failed: " + failure));
  }
}
