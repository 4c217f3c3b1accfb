package beatgraph.core.internal.plan;

import static beatgraph.core.node.Stateful.TICKS_PER_SECOND;

import beatgraph.core.internal.compile.ValueSource;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.expression.CompiledExpression;
import beatgraph.core.internal.time.FrameReplay;
import beatgraph.core.internal.time.IntervalTracker;
import beatgraph.core.internal.time.PlanClock;
import beatgraph.core.node.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs control and picture nodes: first the ticks that have come due, then one pass at the time
 * asked for. Sets of nodes are bit sets in the order of evaluation, so a pass visits only the nodes
 * that are both dirty and active, each once and after all that feeds it.
 */
public final class ControlPlan {
  final PlanClock clock;

  private final NodeRunner[] runners;
  private final NodeRunner[] stateful;

  /** For each expression that is compiled to bytecode, the code that runs in place of its node. */
  private final @Nullable CompiledExpression[] compiled;

  private final ActiveSet activeSet;
  private final NodeTimer timer;
  private final long[] dirty;

  /** The time at which each node last ran. */
  private final double[] ranAt;

  private final long[] frameNodes;
  private final long[] tickingNodes;

  /** The nodes that a tick runs: those with state, and all that feeds them except pictures. */
  private final long[] tickNodes;

  private final long[] tickClockReaders;
  private final long[] frameClockReaders;

  /** Starts and stops the ticks of a clip's nodes as the clip starts and ends. */
  private final IntervalTracker clipTracker;

  private final boolean ticksReadSound;
  private final Checkpoints checkpoints = new Checkpoints(this::keep);

  /** The ticks done. The one at time 0 starts the nodes. */
  private long ticks;

  private double frameTime = Double.NaN;

  /** Whether the state came through an edit, and so differs from what a replay would give. */
  private boolean isEdited;

  /**
   * Plans the control nodes. The roots, and all nodes with state outside clips, are always active.
   */
  public ControlPlan(PlanNodes nodes, Collection<Vertex> roots) {
    clock = nodes.clock;
    timer = nodes.timer;
    runners = nodes.controlNodes.toArray(NodeRunner[]::new);
    stateful = nodes.controlNodes.stream().filter(NodeRunner::hasState).toArray(NodeRunner[]::new);
    Map<Vertex, Integer> indexes = new HashMap<>();
    nodes.controlNodes.forEach(runner -> indexes.put(runner.vertex, indexes.size()));
    activeSet = new ActiveSet(runners, indexes, this::markDirtyIfTimeMoved);
    compiled =
        CompiledExpression.compile(nodes.controlNodes.stream().map(runner -> runner.node).toList());
    ranAt = new double[runners.length];
    int words = activeSet.active.length;
    dirty = new long[words];
    frameNodes = new long[words];
    tickingNodes = new long[words];
    tickNodes = new long[words];
    tickClockReaders = new long[words];
    frameClockReaders = new long[words];
    boolean readsSound = false;
    for (int i = runners.length - 1; i >= 0; i--) {
      readsSound |= register(i, nodes, indexes);
      if (runners[i].isPassThrough()) {
        frameNodes[i >> 6] &= ~(1L << i);
        tickNodes[i >> 6] &= ~(1L << i);
      }
    }
    ticksReadSound = readsSound;
    clipTracker =
        new IntervalTracker(
            Arrays.stream(runners)
                .mapToDouble(
                    runner -> runner.hasState() ? (double) runner.firstTick - 1 : Double.NaN)
                .toArray(),
            Arrays.stream(runners).mapToDouble(runner -> (double) runner.endTick).toArray(),
            this::setTicking);
    roots.stream().map(indexes::get).filter(Objects::nonNull).forEach(activeSet::activate);
    add(dirty, frameNodes);
  }

  /** Adds a node to its sets, after all that read it. Returns whether it reads sound on ticks. */
  private boolean register(int index, PlanNodes nodes, Map<Vertex, Integer> indexes) {
    NodeRunner runner = runners[index];
    set(frameNodes, index);
    if (runner.hasState()) {
      set(tickNodes, index);
    }
    boolean isTicked = (tickNodes[index >> 6] & 1L << index) != 0;
    if (runner.nodePorts.readsClock) {
      set(isTicked ? tickClockReaders : frameClockReaders, index);
    }
    List<ValueSource.WireSource> wires = new ArrayList<>();
    runner.vertex.forEachWire(wires::add);
    boolean readsSound = false;
    for (ValueSource.WireSource wire : wires) {
      Integer feeder = indexes.get(wire.vertex());
      if (feeder == null) {
        readsSound = true;
        continue;
      }
      if (!runner.isPassThrough()) {
        nodes.valueOf(wire).addReader(dirty, index);
      }
      if (isTicked && wire.route() == ValueSource.Route.DIRECT) {
        set(tickNodes, feeder);
      }
    }
    return isTicked && readsSound;
  }

  private void setTicking(int index, boolean isTicking) {
    tickingNodes[index >> 6] ^= 1L << index;
    set(dirty, index);
    activeSet.setActive(index, isTicking);
  }

  /** Lets the nodes see the frame rate, and replay their earlier frames. */
  public void setReplay(FrameReplay frames) {
    clock.replay = frames;
  }

  /**
   * Wires the pictures as they are at a time, ignoring state. The plan cannot be played afterwards.
   */
  public void preview(double seconds) {
    moveTo(seconds);
    markDirty(frameClockReaders);
    run(frameNodes, false);
  }

  /** Returns whether any state here depends on the sound. */
  public boolean ticksReadSound() {
    return ticksReadSound;
  }

  /** Returns the time of the last tick done. */
  public double tickTime() {
    return Math.max(0, ticks - 1) / (double) TICKS_PER_SECOND;
  }

  /** Goes to the latest known state from which this time can be reached by going forward. */
  public void rewindFor(double seconds) {

    clock.lastSeek = Double.NaN;
    long due = ticksDue(seconds);
    long latest = checkpoints.latest(due);
    if (ticks > due || ticks < latest || isEdited || clock.loopShift != 0) {
      clock.loopShift = 0;
      if (latest == 0) {
        restart();
      } else {
        checkpoints.restore(latest);
      }
      ticks = latest;
      isEdited = false;
      invalidate();
    }
  }

  /** Runs the ticks that have come due by this time. */
  public void tickTo(double seconds) {
    long due = ticksDue(seconds);
    if (stateful.length == 0) {
      ticks = due;
    }
    while (ticks < due) {
      moveTo(ticks / (double) TICKS_PER_SECOND);
      clipTracker.moveTo((double) ticks);
      markDirty(tickingNodes);
      run(tickNodes, true);
      ticks++;
      if (!isEdited) {
        checkpoints.saveIfDue(ticks);
      }
    }
  }

  /** Brings every active output to its value at this time, which is not before the last tick. */
  public void advanceTo(double seconds) {
    tickTo(seconds);
    moveTo(seconds);
    clipTracker.moveTo((double) ticks - 1);
    if (Double.isNaN(clock.lastSeek)) {
      clock.lastSeek = seconds;
    }
    if (seconds != frameTime) {
      frameTime = seconds;
      markDirty(frameClockReaders);
    }
    run(frameNodes, false);
  }

  /** Allows up to this many bytes for checkpoints. */
  public void reserve(long bytes) {
    checkpoints.reserve(bytes);
  }

  /** Remembers the present state as the start of a loop. */
  public void saveLoopStart() {
    checkpoints.saveLoopStart();
  }

  /** Goes back to the start of the loop, for the lap that lies this much further on in history. */
  public void restartLoop(long shift) {
    clock.loopShift = shift;
    clock.lastSeek = Double.NaN;
    checkpoints.restoreLoopStart();
    isEdited = false;
    invalidate();
  }

  /** Takes over the state and the position of the plan that played before an edit. */
  public void takeStateFrom(ControlPlan old) {
    PlanNodes.transferState(stateful, old.stateful);
    ticks = old.ticks;
    clock.loopShift = old.clock.loopShift;
    clock.lastSeek = old.clock.lastSeek;
    isEdited = true;
    invalidate();
  }

  void restart() {
    for (NodeRunner runner : stateful) {
      runner.restart();
    }
    ticks = 0;
    invalidate();
  }

  /** The size allows for every node, but only those whose clips are playing are saved. */
  void keep(Memory memory) {
    ticks = memory.keep(ticks);
    if (memory instanceof StateBuffer buffer && buffer.isMeasuring()) {
      for (NodeRunner runner : stateful) {
        runner.keep(memory);
      }
      return;
    } else if (memory instanceof StateBuffer buffer && buffer.isLoading()) {
      for (NodeRunner runner : stateful) {
        runner.restart();
      }
    }
    clipTracker.moveTo((double) ticks - 1);
    for (int word = activeSet.nextWord(tickingNodes, 0);
        word < dirty.length;
        word = activeSet.nextWord(tickingNodes, word + 1)) {
      for (long bits = tickingNodes[word]; bits != 0; bits &= bits - 1) {
        runners[word << 6 | Long.numberOfTrailingZeros(bits)].keep(memory);
      }
    }
  }

  void invalidate() {
    add(dirty, frameNodes);
  }

  private static long ticksDue(double seconds) {
    return NodeRunner.tickAt(seconds) + 1;
  }

  private void moveTo(double seconds) {
    if (seconds != clock.seconds()) {
      clock.moveTo(seconds);
      markDirty(tickClockReaders);
    }
  }

  private void run(long[] among, boolean isTick) {
    boolean isTimed = timer.isOn();
    int word = 0;
    while (word < dirty.length) {
      word = runWord(word, among[word], isTick, isTimed);
    }
  }

  /** Runs the dirty, active nodes of one word of the bit sets, and returns the next word to run. */
  private int runWord(int word, long among, boolean isTick, boolean isTimed) {
    long ahead = activeSet.active[word] & among;
    while ((dirty[word] & ahead) != 0) {
      // Guessing that the next node is dirty lets the processor start it before the last is done.
      while ((dirty[word] & ahead & -ahead) == 0) {
        ahead &= -Long.lowestOneBit(dirty[word] & ahead);
      }
      long bit = ahead & -ahead;
      int index = word << 6 | Long.numberOfTrailingZeros(bit);
      ahead ^= bit;
      long start = isTimed ? System.nanoTime() : 0;
      CompiledExpression expression = compiled[index];
      if (expression == null || !expression.run()) {
        NodeRunner runner = runners[index];
        if (runner.selective != null) {
          activeSet.firstActivated = index;
          runner.select();
          if (activeSet.firstActivated < index) {
            // What it has just selected comes earlier in the order: run that first, and come back.
            return activeSet.firstActivated >> 6;
          }
        }
        ranAt[index] = clock.seconds();
        runner.update(isTick, isTick ? ticks : ticks - 1);
      }
      dirty[word] &= ~bit;
      if (isTimed) {
        timer.charge(runners[index], start);
      }
    }
    return activeSet.nextWord(dirty, word + 1);
  }

  /** An inactive node is not marked dirty as time moves, so that is done as it becomes active. */
  private void markDirtyIfTimeMoved(int index) {
    if (runners[index].nodePorts.readsClock && ranAt[index] != clock.seconds()) {
      set(dirty, index);
    }
  }

  private void markDirty(long[] among) {
    for (int word = activeSet.nextWord(among, 0);
        word < dirty.length;
        word = activeSet.nextWord(among, word + 1)) {
      dirty[word] |= among[word];
    }
  }

  private static void set(long[] bits, int index) {
    bits[index >> 6] |= 1L << index;
  }

  private static void add(long[] bits, long[] more) {
    for (int i = 0; i < bits.length; i++) {
      bits[i] |= more[i];
    }
  }
}
