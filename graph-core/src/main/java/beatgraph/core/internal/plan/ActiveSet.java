package beatgraph.core.internal.plan;

import beatgraph.core.internal.compile.InputConnection;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.port.InputBinding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The nodes of a plan whose outputs are being read. A node is active while an active node reads it,
 * so an unselected branch costs nothing.
 */
final class ActiveSet {
  final long[] active;

  /** The first node that has become active since this was last set. */
  int firstActivated;

  /** A bit for each word of {@link #active} that is not 0, so that a pass skips inactive nodes. */
  private final long[] nonEmptyWords;

  private final IntConsumer onActivation;
  private final int[] readerCounts;
  private final int[][] upstream;
  private final RowInputs[][] lazyRows;
  private final int[] stack;
  private final int[] single = new int[1];

  /** The nodes that feed one row of an on-demand list. */
  private static final class RowInputs {
    final int[] upstream;
    boolean isDemanded;

    RowInputs(int[] upstream) {
      this.upstream = upstream;
    }
  }

  ActiveSet(NodeRunner[] runners, Map<Vertex, Integer> indexes, IntConsumer onActivation) {
    this.onActivation = onActivation;
    active = new long[(runners.length + 63) / 64];
    nonEmptyWords = new long[active.length / 64 + 1];
    readerCounts = new int[runners.length];
    upstream = new int[runners.length][];
    lazyRows = new RowInputs[runners.length][];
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
      upstream[i] = feeders(eager, indexes);
      lazyRows[i] = lazy.toArray(RowInputs[]::new);
    }
  }

  private static int[] feeders(List<InputConnection> connections, Map<Vertex, Integer> indexes) {
    IntStream.Builder feeders = IntStream.builder();
    for (InputConnection connection : connections) {
      connection.forEachWire(wire -> feeders.add(indexes.getOrDefault(wire.vertex(), -1)));
    }
    return feeders.build().filter(index -> index >= 0).toArray();
  }

  /** Returns the first word from this one on in which a set has an active node, or their number. */
  int nextWord(long[] set, int from) {
    long wanted = -1L << from;
    for (int group = from >> 6; group < nonEmptyWords.length; group++) {
      for (long words = nonEmptyWords[group] & wanted; words != 0; words &= words - 1) {
        int word = group << 6 | Long.numberOfTrailingZeros(words);
        if ((set[word] & active[word]) != 0) {
          return word;
        }
      }
      wanted = -1;
    }
    return active.length;
  }

  /** Makes a node active permanently. */
  void activate(int node) {
    propagate(new int[] {node}, 1);
  }

  private void demand(RowInputs rowInputs, boolean isNeeded) {
    if (rowInputs.isDemanded != isNeeded) {
      rowInputs.isDemanded = isNeeded;
      propagate(rowInputs.upstream, isNeeded ? 1 : -1);
    }
  }

  private void propagate(int[] from, int change) {
    int top = addReaders(from, change, 0);
    while (top > 0) {
      int node = stack[--top];
      top = addReaders(upstream[node], change, top);
      for (RowInputs rowInputs : lazyRows[node]) {
        top = rowInputs.isDemanded ? addReaders(rowInputs.upstream, change, top) : top;
      }
    }
  }

  /** Changes the nodes' counts, and pushes those that thereby start or stop being active. */
  private int addReaders(int[] nodes, int change, int top) {
    int next = top;
    for (int node : nodes) {
      readerCounts[node] += change;
      if (readerCounts[node] == (change > 0 ? 1 : 0)) {
        active[node >> 6] ^= 1L << node;
        long word = 1L << (node >> 6);
        nonEmptyWords[node >> 12] =
            active[node >> 6] == 0
                ? nonEmptyWords[node >> 12] & ~word
                : nonEmptyWords[node >> 12] | word;
        if (change > 0) {
          firstActivated = Math.min(firstActivated, node);
          onActivation.accept(node);
        }
        stack[next++] = node;
      }
    }
    return next;
  }

  /** Makes a node active for as long as its clip is. */
  void setActive(int node, boolean isHeld) {
    single[0] = node;
    propagate(single, isHeld ? 1 : -1);
  }
}
