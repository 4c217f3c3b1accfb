package beatgraph.core.internal.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Follows which of many spans hold a moving position. A move costs only the edges that it crosses,
 * and allocates nothing.
 */
public final class IntervalTracker {
  /** Is told of each span that the position enters or leaves. */
  @FunctionalInterface
  public interface CrossingListener {
    /** The span with this index now holds the position, or no longer does. */
    void crossed(int span, boolean isInside);
  }

  private record IntervalEdge(double position, int span, boolean isStart) {}

  private final IntervalEdge[] edges;
  private final CrossingListener listener;
  private int passed;

  /** Starts before all spans. Each runs from its start up to but excluding its end. */
  public IntervalTracker(double[] starts, double[] ends, CrossingListener listener) {
    this.listener = listener;
    List<IntervalEdge> all = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      if (starts[i] < ends[i]) {
        all.add(new IntervalEdge(starts[i], i, true));
        all.add(new IntervalEdge(ends[i], i, false));
      }
    }
    all.sort(Comparator.comparingDouble(IntervalEdge::position));
    edges = all.toArray(IntervalEdge[]::new);
  }

  /** Moves forward or back, through each edge on the way. */
  public void moveTo(double position) {
    while (passed < edges.length && edges[passed].position <= position) {
      IntervalEdge edge = edges[passed++];
      listener.crossed(edge.span, edge.isStart);
    }
    while (passed > 0 && edges[passed - 1].position > position) {
      IntervalEdge edge = edges[--passed];
      listener.crossed(edge.span, !edge.isStart);
    }
  }
}
