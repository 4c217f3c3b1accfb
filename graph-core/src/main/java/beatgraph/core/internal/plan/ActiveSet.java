package beatgraph.core.internal.plan;

import beatgraph.core.internal.compile.InputConnection;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.port.InputBinding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Which steps of a plan anything reads now. A step is active while an active step needs it. */
final class ActiveSet {
  final long[] active;

  /** The first step that has become active since this was last set. */
  int earliest;

  /** A bit for each word of {@link #active} that is not 0, so that a pass skips what rests. */
  private final long[] occupied;

  private final IntConsumer onActivation;
  private final int[] counts;
  private final int[][] needs;
  private final RowInputs[][] branches;
  private final int[] stack;
  private final int[] one = new int[1];

  /** The steps that feed one row of an on-demand list. */
  private static final class RowInputs {
    final int[] needs;
    boolean isDemanded;

    RowInputs(int[] needs) {
      this.needs = needs;
    }
  }

  ActiveSet(NodeRunner[] runners, Map<Vertex, Integer> indexes, IntConsumer onActivation) {
    this.onActivation = onActivation;
    active = new long[(runners.length + 63) / 64];
    occupied = new long[active.length / 64 + 1];
    counts = new int[runners.length];
    needs = new int[runners.length][];
    branches = new RowInputs[runners.length][];
    stack = new int[runners.length];
    for (int i = 0; i < runners.length; i++) {
      List<InputConnection> eager = new ArrayList<>();
      List<RowInputs> lazy = new ArrayList<>(0);
      for (InputConnection connection : runners[i].vertex.connections) {
        InputBinding binding = runners[i].nodePorts.inputs.get(connection.input());
        if (binding.isOnDemand) {
          RowInputs[] rows =
              connection.rows().stream()
                  .map(row -> new RowInputs(feeders(row, indexes)))
                  .toArray(RowInputs[]::new);
          lazy.addAll(List.of(rows));
          binding.rowDemand = (row, isNeeded) -> demand(rows[row], isNeeded);
        } else {
          eager.add(connection);
        }
      }
      needs[i] = feeders(eager, indexes);
      branches[i] = lazy.toArray(RowInputs[]::new);
    }
  }

  private static int[] feeders(List<InputConnection> connections, Map<Vertex, Integer> indexes) {
    IntStream.Builder feeders = IntStream.builder();
    for (InputConnection connection : connections) {
      connection.forEachWire(wire -> feeders.add(indexes.getOrDefault(wire.vertex(), -1)));
    }
    return feeders.build().filter(index -> index >= 0).toArray();
  }

  /** Returns the first word from this one on in which a set has an active step, or their number. */
  int nextWord(long[] set, int from) {
    long wanted = -1L << from;
    for (int group = from >> 6; group < occupied.length; group++) {
      for (long words = occupied[group] & wanted; words != 0; words &= words - 1) {
        int word = group << 6 | Long.numberOfTrailingZeros(words);
        if ((set[word] & active[word]) != 0) {
          return word;
        }
      }
      wanted = -1;
    }
    return active.length;
  }

  /** Makes a step active for good. */
  void activate(int step) {
    propagate(new int[] {step}, 1);
  }

  private void demand(RowInputs branch, boolean isNeeded) {
    if (branch.isDemanded != isNeeded) {
      branch.isDemanded = isNeeded;
      propagate(branch.needs, isNeeded ? 1 : -1);
    }
  }

  private void propagate(int[] from, int change) {
    int top = count(from, change, 0);
    while (top > 0) {
      int step = stack[--top];
      top = count(needs[step], change, top);
      for (RowInputs branch : branches[step]) {
        top = branch.isDemanded ? count(branch.needs, change, top) : top;
      }
    }
  }

  /** Changes the steps' counts, and pushes those that thereby start or stop being active. */
  private int count(int[] steps, int change, int top) {
    int next = top;
    for (int step : steps) {
      counts[step] += change;
      if (counts[step] == (change > 0 ? 1 : 0)) {
        active[step >> 6] ^= 1L << step;
        long word = 1L << (step >> 6);
        occupied[step >> 12] =
            active[step >> 6] == 0 ? occupied[step >> 12] & ~word : occupied[step >> 12] | word;
        if (change > 0) {
          earliest = Math.min(earliest, step);
          onActivation.accept(step);
        }
        stack[next++] = step;
      }
    }
    return next;
  }

  /** Makes a step active for as long as its clip is. */
  void setActive(int step, boolean isHeld) {
    one[0] = step;
    propagate(one, isHeld ? 1 : -1);
  }
}
