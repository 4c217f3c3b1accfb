package beatgraph.audio.internal.notes;

import beatgraph.audio.internal.notes.PatternParser.PatternStep;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.node.Axis;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NotesOut;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.Sound;
import beatgraph.core.node.TextIn;
import beatgraph.core.node.TimeIn;
import java.util.List;

/** Loops a row of steps. Step n falls at n times the step's length, so the loop never drifts. */
public final class StepPattern extends Node implements Sound {
  /** Steps beyond this many in a block are skipped, so that they cannot hang the music thread. */
  private static final int MOST_STEPS_A_BLOCK = 4 * Block.FRAMES;

  private final TextIn steps =
      text("steps", "x")
          .setting()
          .required()
          .help(
              "Pitches such as C4 or 60; . rests, - holds, x is C4, [C4 E4] is a chord,"
                  + " C4:0.5 has a velocity, and | is only for the eye.");
  private final TimeIn step = time("step", "0.25b").positive().help("The length of a step.");
  private final NumberIn gate =
      number("gate", 1).range(0, 1).help("The fraction of its last step for which a note is held.");
  private final NumberIn transpose =
      number("transpose", 0).unit("semitones").usually(-24, 24).help("Is added to each pitch.");
  private final NumberIn velocity =
      number("velocity", 1).range(0, 1).help("Scales each note's velocity.");
  private final NotesOut notes = notesOut("notes").help("The notes, round and round.");

  private List<PatternStep> loop = List.of();

  /** The grid: step n lies at {@code origin + n * length}. Only a wired step moves the origin. */
  private double origin;

  private double length;

  /** Where the last block ended. The next starts elsewhere only after an edit, as of the tempo. */
  private double reached;

  private long nextStep;
  private long nextId;

  /** How many notes are sounding, which have the latest ids, and the step at which they end. */
  private int held;

  private double heldUntil;

  @Override
  public void prepare(Setup setup) {
    Position quote = setup.position(steps);
    String port = setup.id() + "." + steps.name() + ": ";
    loop =
        PatternParser.read(
            steps.get(),
            (index, message) -> setup.report(Problem.error(quote.plus(1 + index), port + message)));
    notes.reserve(4 * loop.stream().mapToInt(each -> each.pitches.length).max().orElse(0));
  }

  @Override
  public void start() {
    origin = 0;
    length = 0;
    reached = 0;
    nextStep = 0;
    nextId = 0;
    held = 0;
    heldUntil = 0;
  }

  @Override
  public void render(Block block) {
    Axis axis = step.axis();
    double from = block.start() == 0 ? 0 : block.from(axis);
    if (from != reached || step.amount() != length) {
      layGrid(from);
    }
    double until = block.until(axis);
    reached = until;
    for (int count = 0; positionOf((double) nextStep) < until; count++) {
      if (count == MOST_STEPS_A_BLOCK) {
        nextStep = firstStepFrom(until);
        break;
      }
      play(block, nextStep++);
    }
    if (held > 0 && positionOf(heldUntil) < until) {
      release(block, heldUntil);
    }
  }

  /**
   * A wired step length rescales the grid from here on; a constant one always counts from the
   * start.
   */
  private void layGrid(double now) {
    boolean bends = length > 0 && now == reached && !step.isConstant();
    origin = bends ? now - (now - origin) * step.amount() / length : 0;
    length = step.amount();
    if (!bends) {
      nextStep = firstStepFrom(now);
      heldUntil = 0;
    }
  }

  private void play(Block block, long number) {
    PatternStep due = loop.get(Math.floorMod(number, loop.size()));
    if (due.pitches.length == 0) {
      return;
    }
    release(block, Math.min(heldUntil, (double) number));
    int offset = block.offsetOf(step.axis(), positionOf((double) number));
    for (double pitch : due.pitches) {
      notes.on(offset, nextId++, pitch + transpose.get(), due.velocity * velocity.get());
    }
    held = due.pitches.length;
    heldUntil = (double) (number + due.holds) + gate.get();
  }

  private void release(Block block, double atStep) {
    int offset = block.offsetOf(step.axis(), positionOf(atStep));
    for (; held > 0; held--) {
      notes.off(offset, nextId - held);
    }
  }

  private double positionOf(double stepNumber) {
    return origin + stepNumber * length;
  }

  private long firstStepFrom(double position) {
    long before = (long) Math.floor((position - origin) / length);
    return positionOf((double) before) < position ? before + 1 : before;
  }

  @Override
  public void keep(Memory memory) {
    origin = memory.keep(origin);
    length = memory.keep(length);
    reached = memory.keep(reached);
    nextStep = memory.keep(nextStep);
    nextId = memory.keep(nextId);
    held = memory.keep(held);
    heldUntil = memory.keep(heldUntil);
  }
}
