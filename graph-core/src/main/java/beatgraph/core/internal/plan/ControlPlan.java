package beatgraph.core.internal.plan;

import static beatgraph.core.node.Stateful.TICKS_PER_SECOND;

import beatgraph.core.internal.compile.Source;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.expression.Formula;
import beatgraph.core.internal.wiring.Frames;
import beatgraph.core.internal.wiring.Moment;
import beatgraph.core.math.Spans;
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
 * asked for. Sets of steps are bit sets in the order of evaluation, so a pass visits only the steps
 * that are both dirty and active, each once and after all that feeds it.
 */
public final class ControlPlan {
  final Moment moment;

  private final Step[] steps;
  private final Step[] stateful;

  /** The compiled stand-in for each step that has one. */
  private final @Nullable Formula[] formulas;

  private final Demand demand;
  private final Stopwatch stopwatch;
  private final long[] dirty;

  /** The time at which each step last ran. */
  private final double[] ranAt;

  private final long[] all;
  private final long[] withState;

  /** The steps that a tick runs: those with state, and all that feeds them but pictures. */
  private final long[] ticked;

  private final long[] clockedOnTicks;
  private final long[] clockedOnFrames;

  /** Has the state in a clip step only while the clip plays. */
  private final Spans stepping;

  private final boolean ticksListen;
  private final Checkpoints checkpoints = new Checkpoints(this::keep);

  /** The ticks done. The one at time 0 starts the nodes. */
  private long ticks;

  private double frameTime = Double.NaN;

  /** Whether the state came through an edit, and so differs from what a replay would give. */
  private boolean isEdited;

  /**
   * Plans the assembly's control nodes. The roots, and all nodes with state outside clips, are
   * always active.
   */
  public ControlPlan(Assembly assembly, Collection<Vertex> roots) {
    moment = assembly.moment;
    stopwatch = assembly.stopwatch;
    steps = assembly.control.toArray(Step[]::new);
    stateful = assembly.control.stream().filter(Step::hasState).toArray(Step[]::new);
    Map<Vertex, Integer> indexes = new HashMap<>();
    assembly.control.forEach(step -> indexes.put(step.vertex, indexes.size()));
    demand = new Demand(steps, indexes, this::wake);
    formulas = Formula.compile(assembly.control.stream().map(step -> step.node).toList());
    ranAt = new double[steps.length];
    int words = demand.active.length;
    dirty = new long[words];
    all = new long[words];
    withState = new long[words];
    ticked = new long[words];
    clockedOnTicks = new long[words];
    clockedOnFrames = new long[words];
    boolean listens = false;
    for (int i = steps.length - 1; i >= 0; i--) {
      listens |= enter(i, assembly, indexes);
      if (steps[i].isEcho()) {
        all[i >> 6] &= ~(1L << i);
        ticked[i >> 6] &= ~(1L << i);
      }
    }
    ticksListen = listens;
    stepping =
        new Spans(
            Arrays.stream(steps)
                .mapToDouble(step -> step.hasState() ? (double) step.firstTick - 1 : Double.NaN)
                .toArray(),
            Arrays.stream(steps).mapToDouble(step -> (double) step.endTick).toArray(),
            this::setStepping);
    roots.stream().map(indexes::get).filter(Objects::nonNull).forEach(demand::root);
    add(dirty, all);
  }

  /** Puts a step into its sets, after all that read it. Returns whether it listens on ticks. */
  private boolean enter(int index, Assembly assembly, Map<Vertex, Integer> indexes) {
    Step step = steps[index];
    set(all, index);
    if (step.hasState()) {
      set(ticked, index);
    }
    boolean isTicked = (ticked[index >> 6] & 1L << index) != 0;
    if (step.panel.readsClock) {
      set(isTicked ? clockedOnTicks : clockedOnFrames, index);
    }
    List<Source.Wire> wires = new ArrayList<>();
    step.vertex.forEachWire(wires::add);
    boolean listens = false;
    for (Source.Wire wire : wires) {
      Integer feeder = indexes.get(wire.vertex());
      if (feeder == null) {
        listens = true;
        continue;
      }
      if (!step.isEcho()) {
        assembly.cellOf(wire).addReader(dirty, index);
      }
      if (isTicked && wire.way() == Source.Way.DIRECT) {
        set(ticked, feeder);
      }
    }
    return isTicked && listens;
  }

  private void setStepping(int index, boolean isStepping) {
    withState[index >> 6] ^= 1L << index;
    set(dirty, index);
    demand.hold(index, isStepping);
  }

  /** Lets the nodes see the frame rate, and replay their earlier frames. */
  public void framesFrom(Frames frames) {
    moment.frames = frames;
  }

  /** Wires the pictures as they are at a time, with no regard for state. The plan is then spent. */
  public void preview(double seconds) {
    moveTo(seconds);
    dirtyActive(clockedOnFrames);
    run(all, false);
  }

  /** Returns whether any state here depends on the sound. */
  public boolean ticksListen() {
    return ticksListen;
  }

  /** Returns the time of the last tick done. */
  public double tickTime() {
    return Math.max(0, ticks - 1) / (double) TICKS_PER_SECOND;
  }

  /** Goes to the latest known state from which this time can be reached by going forward. */
  public void rewindFor(double seconds) {

    moment.jumpedTo = Double.NaN;
    long due = ticksDue(seconds);
    long latest = checkpoints.latest(due);
    if (ticks > due || ticks < latest || isEdited || moment.shift != 0) {
      moment.shift = 0;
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
      stepping.moveTo((double) ticks);
      dirtyActive(withState);
      run(ticked, true);
      ticks++;
      if (!isEdited) {
        checkpoints.offer(ticks);
      }
    }
  }

  /** Brings every active output to its value at this time, which is not before the last tick. */
  public void advanceTo(double seconds) {
    tickTo(seconds);
    moveTo(seconds);
    stepping.moveTo((double) ticks - 1);
    if (Double.isNaN(moment.jumpedTo)) {
      moment.jumpedTo = seconds;
    }
    if (seconds != frameTime) {
      frameTime = seconds;
      dirtyActive(clockedOnFrames);
    }
    run(all, false);
  }

  /** Takes up to this much room for checkpoints. */
  public void reserve(long bytes) {
    checkpoints.reserve(bytes);
  }

  /** Remembers the present state as the start of a loop. */
  public void markLoop() {
    checkpoints.mark();
  }

  /** Goes back to the start of the loop, for the lap that lies this much further on in history. */
  public void restartLoop(long shift) {
    moment.shift = shift;
    moment.jumpedTo = Double.NaN;
    checkpoints.restoreMark();
    isEdited = false;
    invalidate();
  }

  /** Goes on from where the plan before an edit stands. */
  public void adopt(ControlPlan old) {
    Assembly.adopt(stateful, old.stateful);
    ticks = old.ticks;
    moment.shift = old.moment.shift;
    moment.jumpedTo = old.moment.jumpedTo;
    isEdited = true;
    invalidate();
  }

  void restart() {
    for (Step step : stateful) {
      step.restart();
    }
    ticks = 0;
    invalidate();
  }

  /** There is room for every step, but those that rest have nothing to keep. */
  void keep(Memory memory) {
    ticks = memory.keep(ticks);
    if (memory instanceof Tape tape && tape.isMeasuring()) {
      for (Step step : stateful) {
        step.keep(memory);
      }
      return;
    } else if (memory instanceof Tape tape && tape.isLoading()) {
      for (Step step : stateful) {
        step.restart();
      }
    }
    stepping.moveTo((double) ticks - 1);
    for (int word = demand.nextWord(withState, 0);
        word < dirty.length;
        word = demand.nextWord(withState, word + 1)) {
      for (long bits = withState[word]; bits != 0; bits &= bits - 1) {
        steps[word << 6 | Long.numberOfTrailingZeros(bits)].keep(memory);
      }
    }
  }

  void invalidate() {
    add(dirty, all);
  }

  private static long ticksDue(double seconds) {
    return Step.tickAt(seconds) + 1;
  }

  private void moveTo(double seconds) {
    if (seconds != moment.seconds()) {
      moment.moveTo(seconds);
      dirtyActive(clockedOnTicks);
    }
  }

  private void run(long[] among, boolean isTick) {
    boolean isTimed = stopwatch.isOn();
    int word = 0;
    while (word < dirty.length) {
      word = runWord(word, among[word], isTick, isTimed);
    }
  }

  /** Runs the due steps of one word, and returns the word to go on with. */
  private int runWord(int word, long among, boolean isTick, boolean isTimed) {
    long ahead = demand.active[word] & among;
    while ((dirty[word] & ahead) != 0) {
      // Guessing that the next step is due lets the processor start it before the last is done.
      while ((dirty[word] & ahead & -ahead) == 0) {
        ahead &= -Long.lowestOneBit(dirty[word] & ahead);
      }
      long bit = ahead & -ahead;
      int index = word << 6 | Long.numberOfTrailingZeros(bit);
      ahead ^= bit;
      long start = isTimed ? System.nanoTime() : 0;
      Formula formula = formulas[index];
      if (formula == null || !formula.run()) {
        Step step = steps[index];
        if (step.selective != null) {
          demand.earliest = index;
          step.select();
          if (demand.earliest < index) {
            // What it has just demanded stands before it: run that first, and come back.
            return demand.earliest >> 6;
          }
        }
        ranAt[index] = moment.seconds();
        step.update(isTick, isTick ? ticks : ticks - 1);
      }
      dirty[word] &= ~bit;
      if (isTimed) {
        stopwatch.charge(steps[index], start);
      }
    }
    return demand.nextWord(dirty, word + 1);
  }

  /** A step that rested was not told that time moved. */
  private void wake(int index) {
    if (steps[index].panel.readsClock && ranAt[index] != moment.seconds()) {
      set(dirty, index);
    }
  }

  private void dirtyActive(long[] among) {
    for (int word = demand.nextWord(among, 0);
        word < dirty.length;
        word = demand.nextWord(among, word + 1)) {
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
