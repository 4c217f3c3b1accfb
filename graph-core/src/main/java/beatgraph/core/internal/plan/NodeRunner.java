package beatgraph.core.internal.plan;

import static beatgraph.core.internal.access.NodeInternals.portsOf;

import beatgraph.core.graph.Problem;
import beatgraph.core.internal.compile.NodeFactory;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.port.AudioBuffer;
import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.NodePorts;
import beatgraph.core.internal.port.NoteBuffer;
import beatgraph.core.internal.port.OutputBinding;
import beatgraph.core.internal.port.PortTrait;
import beatgraph.core.internal.port.PortValue;
import beatgraph.core.internal.time.ClipSpan;
import beatgraph.core.internal.time.PlanClock;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Kind;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Selective;
import beatgraph.core.node.Sound;
import beatgraph.core.node.Stateful;
import beatgraph.core.profile.Account;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one node of a plan. If the node throws, it is reported and runs no more; the plan goes on.
 */
final class NodeRunner {
  final Vertex vertex;
  final Node node;
  final NodePorts nodePorts;
  final @Nullable Stateful stateful;
  final @Nullable Sound sound;
  final @Nullable Selective selective;

  /**
   * The ticks that advance its state, from the first up to the end: all, unless it is in a clip.
   */
  final long firstTick;

  final long endTick;

  /** The inputs that remember their last value: ramped numbers, and triggers. */
  private final InputBinding[] inputsWithPrevious;

  private final PortValue[] outputs;
  private final Consumer<Problem> problems;

  /** Where a profiler sums its time. */
  @Nullable Account account;

  private boolean isStarted;
  private boolean startsLate;
  private boolean hasFailed;
  private boolean hasWarned;

  NodeRunner(
      Vertex vertex,
      NodeFactory factory,
      PlanClock clock,
      NodeFactory.WireValues wireValues,
      Consumer<Problem> problems) {
    this.vertex = vertex;
    this.problems = problems;
    List<NodePorts> allPorts = new ArrayList<>(1);
    node = factory.create(vertex, clock, wireValues, allPorts::add);
    nodePorts = portsOf(node);
    for (OutputBinding binding : nodePorts.outputs) {
      if (binding.passedThrough != null) {
        binding.values = binding.passedThrough.values;
      }
    }
    stateful = node instanceof Stateful role && role.needsTicks() ? role : null;
    sound = node instanceof Sound role ? role : null;
    selective = node instanceof Selective role ? role : null;
    ClipSpan clip = vertex.clip == null || sound != null ? null : vertex.clip.span();
    firstTick = clip == null ? 0 : Math.max(0, tickAt(clip.start));
    endTick = clip == null ? Long.MAX_VALUE : tickAt(clip.end) + 1;
    List<InputBinding> inputs = new ArrayList<>(0);
    List<PortValue> written = new ArrayList<>(0);
    if (hasState()) {
      allPorts.forEach(each -> inputs.addAll(each.inputs));
      inputs.removeIf(binding -> !binding.isRamped && !binding.type.is(PortTrait.EVENT_COUNT));
      nodePorts.outputs.forEach(binding -> written.addAll(List.of(binding.values)));
    }
    inputsWithPrevious = inputs.toArray(InputBinding[]::new);
    outputs = written.toArray(PortValue[]::new);
  }

  /** Returns the last tick at or before a time. */
  static long tickAt(double seconds) {
    return (long) Maths.wholeCycles(seconds * Stateful.TICKS_PER_SECOND);
  }

  boolean hasState() {
    return stateful != null || sound != null;
  }

  /** Returns whether it only passes inputs on, and so never has to run. */
  boolean isPassThrough() {
    return !hasState()
        && !nodePorts.outputs.isEmpty()
        && nodePorts.outputs.stream().allMatch(binding -> binding.passedThrough != null);
  }

  void restart() {
    isStarted = false;
    startsLate = false;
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
        runOutsideClip(isTick);
        return;
      } else if (stateful != null && (isTick || !isStarted)) {
        tickState(stateful);
      }
      node.update();
    } catch (RuntimeException failure) {
      fail(failure);
    }
    if (nodePorts.wroteNonFinite) {
      nodePorts.wroteNonFinite = false;
      warn("; 0 takes its place");
    }
  }

  /** Outside its clip, a node with state gives 0. A picture is still there to be looked at. */
  private void runOutsideClip(boolean isTick) {
    if (isTick) {
      // The tick before its clip starts tells it which triggers are old.
      startsLate = false;
      storePrevious();
    }
    for (PortValue output : outputs) {
      output.set(0);
    }
    if (node instanceof Picture) {
      node.update();
    }
  }

  private void tickState(Stateful state) {
    if (isStarted) {
      state.tick(1.0 / Stateful.TICKS_PER_SECOND);
      if (nodePorts.wroteNonFinite) {
        state.start();
      }
    } else {
      beforeStart();
      state.start();
    }
    storePrevious();
  }

  void render(Block block) {
    for (PortValue output : outputs) {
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
      nodePorts.lostNoteSource = false;
      storePrevious();
    } catch (RuntimeException failure) {
      fail(failure);
    }
    for (PortValue output : outputs) {
      if (output.object instanceof AudioBuffer audio && (hasFailed || !audio.isFinite())) {
        audio.silence();
        isStarted = false;
        startsLate = true;
        warn("; it is silent while it does");
      }
    }
  }

  /** A node that starts in the middle of a demo must not take all earlier triggers as new. */
  private void beforeStart() {
    isStarted = true;
    for (InputBinding binding : inputsWithPrevious) {
      if (!binding.type.is(PortTrait.EVENT_COUNT) || startsLate) {
        binding.previous = binding.number();
      } else if (firstTick == 0) {
        binding.previous = 0;
      }
    }
  }

  private void storePrevious() {
    for (InputBinding binding : inputsWithPrevious) {
      binding.previous = binding.number();
    }
  }

  void keep(Memory memory) {
    isStarted = memory.keep(isStarted);
    startsLate = memory.keep(startsLate);
    for (InputBinding binding : inputsWithPrevious) {
      binding.previous = memory.keep(binding.previous);
    }
    keepNode(memory);
  }

  private void keepNode(Memory memory) {
    if (stateful != null) {
      for (PortValue output : outputs) {
        output.number = memory.keep(output.number);
      }
      stateful.keep(memory);
    } else if (sound != null) {
      sound.keep(memory);
    }
  }

  /** Takes over the state of the node that had this id before an edit, as far as it fits. */
  void takeStateFrom(@Nullable NodeRunner old) {
    startsLate = true;
    isStarted =
        old != null
            && old.isStarted
            && old.vertex.type().name().equals(vertex.type().name())
            && new StateBuffer().copy(old::keepNode, this::keepNode);
    if (old != null && isStarted) {
      for (int i = 0; i < inputsWithPrevious.length; i++) {
        boolean isSame =
            i < old.inputsWithPrevious.length
                && old.inputsWithPrevious[i].name.equals(inputsWithPrevious[i].name);
        inputsWithPrevious[i].previous = isSame ? old.inputsWithPrevious[i].previous : 0;
      }
    }
  }

  /** Returns whether the node continues from an earlier state. */
  boolean isStarted() {
    return isStarted;
  }

  /** Returns the ids of the nodes that send this one notes. */
  List<String> noteSourceIds() {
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
