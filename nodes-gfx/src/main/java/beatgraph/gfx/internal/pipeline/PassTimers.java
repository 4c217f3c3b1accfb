package beatgraph.gfx.internal.pipeline;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL15C.GL_QUERY_RESULT;
import static org.lwjgl.opengl.GL15C.GL_QUERY_RESULT_AVAILABLE;
import static org.lwjgl.opengl.GL15C.glBeginQuery;
import static org.lwjgl.opengl.GL15C.glEndQuery;
import static org.lwjgl.opengl.GL15C.glGenQueries;
import static org.lwjgl.opengl.GL15C.glGetQueryObjecti;
import static org.lwjgl.opengl.GL33C.GL_TIME_ELAPSED;
import static org.lwjgl.opengl.GL33C.glGetQueryObjecti64;

import beatgraph.core.profile.Account;
import beatgraph.core.profile.Profiler;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Times draw calls on the GPU. A query is read only once it is ready, so drawing never waits. */
final class PassTimers {
  private static final int MOST_WAITING = 256;

  /** The nodes that share the time of one draw call. */
  record ChargedNodes(String name, List<Account> accounts) {
    /** Returns null if the passes' nodes have no profiler. */
    static @Nullable ChargedNodes of(List<Pass> passes) {
      List<Account> accounts =
          passes.stream().flatMap(pass -> Stream.ofNullable(pass.account())).distinct().toList();
      String name = accounts.stream().map(Account::id).collect(Collectors.joining(" + "));
      return accounts.isEmpty() ? null : new ChargedNodes(name, accounts);
    }

    Profiler profiler() {
      return accounts.get(0).profiler();
    }
  }

  private final int[] queries = new int[MOST_WAITING];
  private final long[] issuedAt = new long[MOST_WAITING];
  private final @Nullable ChargedNodes[] charged = new ChargedNodes[MOST_WAITING];
  private int oldest;
  private int waiting;
  private long busyUntil = Long.MIN_VALUE;

  /**
   * Starts to time a draw call if profiling is on, and returns whether {@link #end} must follow.
   */
  boolean begin(@Nullable ChargedNodes nodes) {
    if (nodes == null || !nodes.profiler().isOn()) {
      return false;
    }
    while (waiting == MOST_WAITING
        || (waiting > 0 && glGetQueryObjecti(queries[oldest], GL_QUERY_RESULT_AVAILABLE) != 0)) {
      collectOldest();
    }
    int slot = (oldest + waiting++) % MOST_WAITING;
    if (queries[slot] == 0) {
      queries[slot] = glGenQueries();
    }
    charged[slot] = nodes;
    issuedAt[slot] = System.nanoTime();
    glBeginQuery(GL_TIME_ELAPSED, queries[slot]);
    return true;
  }

  void end() {
    glEndQuery(GL_TIME_ELAPSED);
  }

  boolean isWaiting() {
    return waiting > 0;
  }

  /** Waits for every result. */
  void collectAll() {
    while (isWaiting()) {
      collectOldest();
    }
  }

  private void collectOldest() {
    long nanos = glGetQueryObjecti64(queries[oldest], GL_QUERY_RESULT);
    ChargedNodes nodes = requireNonNull(charged[oldest]);
    for (int i = 0; i < nodes.accounts().size(); i++) {
      nodes.accounts().get(i).charge(Profiler.Lane.GPU, nanos / nodes.accounts().size());
    }
    // The GPU reports only durations. A pass starts once it is issued and the one before is done.
    long start = Math.max(issuedAt[oldest], busyUntil);
    busyUntil = start + nanos;
    nodes.profiler().track(Profiler.Lane.GPU).span(nodes.name(), start, busyUntil);
    oldest = (oldest + 1) % MOST_WAITING;
    waiting--;
  }
}
