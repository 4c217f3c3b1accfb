package beatgraph.core.internal.plan;

import beatgraph.core.internal.compile.Binding;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.wiring.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Which steps of a plan anything reads now. A step is active while an active step needs it. */
final class Demand {
  final long[] active;

  /** The first step that has become active since this was last set. */
  int earliest;

  /** A bit for each word of {@link #active} that is not 0, so that a pass skips what rests. */
  private final long[] occupied;

  private final IntConsumer onWaking;
  private final int[] counts;
  private final int[][] needs;
  private final Branch[][] branches;
  private final int[] stack;
  private final int[] one = new int[1];

  /** The steps that feed one row of an on-demand list. */
  private static final class Branch {
    final int[] needs;
    boolean isDemanded;

    Branch(int[] needs) {
      this.needs = needs;
    }
  }

  Demand(Step[] steps, Map<Vertex, Integer> indexes, IntConsumer onWaking) {
    this.onWaking = onWaking;
    active = new long[(steps.length + 63) / 64];
    occupied = new long[active.length / 64 + 1];
    counts = new int[steps.length];
    needs = new int[steps.length][];
    branches = new Branch[steps.length][];
    stack = new int[steps.length];
    for (int i = 0; i < steps.length; i++) {
      List<Binding> eager = new ArrayList<>();
      List<Branch> lazy = new ArrayList<>(0);
      for (Binding binding : steps[i].vertex.bindings) {
        Socket socket = steps[i].panel.inputs.get(binding.socket());
        if (socket.isOnDemand) {
          Branch[] rows =
              binding.rows().stream()
                  .map(row -> new Branch(feeders(row, indexes)))
                  .toArray(Branch[]::new);
          lazy.addAll(List.of(rows));
          socket.demand = (row, isNeeded) -> demand(rows[row], isNeeded);
        } else {
          eager.add(binding);
        }
      }
      needs[i] = feeders(eager, indexes);
      branches[i] = lazy.toArray(Branch[]::new);
    }
  }

  private static int[] feeders(List<Binding> bindings, Map<Vertex, Integer> indexes) {
    IntStream.Builder feeders = IntStream.builder();
    for (Binding binding : bindings) {
      binding.forEachWire(wire -> feeders.add(indexes.getOrDefault(wire.vertex(), -1)));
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
  void root(int step) {
    spread(new int[] {step}, 1);
  }

  private void demand(Branch branch, boolean isNeeded) {
    if (branch.isDemanded != isNeeded) {
      branch.isDemanded = isNeeded;
      spread(branch.needs, isNeeded ? 1 : -1);
    }
  }

  private void spread(int[] from, int change) {
    int top = count(from, change, 0);
    while (top > 0) {
      int step = stack[--top];
      top = count(needs[step], change, top);
      for (Branch branch : branches[step]) {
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
          onWaking.accept(step);
        }
        stack[next++] = step;
      }
    }
    return next;
  }

  /** Makes a step active for as long as its clip is. */
  void hold(int step, boolean isHeld) {
    one[0] = step;
    spread(one, isHeld ? 1 : -1);
  }
}
