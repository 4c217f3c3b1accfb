package beatgraph.core.profile;

import static beatgraph.core.internal.access.NodeInternals.portsOf;

import beatgraph.core.graph.Position;
import beatgraph.core.node.Node;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/** Sums one node's time, through edits too. Any thread may charge it, and none allocates. */
public final class Account {
  private final String id;
  private final Profiler profiler;
  private final AtomicLongArray nanos = new AtomicLongArray(Profiler.Lane.values().length);

  private volatile Position position;

  Account(String id, Position position, Profiler profiler) {
    this.position = position;
    this.id = id;
    this.profiler = profiler;
  }

  /** Returns a running node's account, for a painter to charge; null if it has no profiler. */
  public static @Nullable Account of(Node node) {
    return (Account) portsOf(node).account;
  }

  /** Returns the node's id. */
  public String id() {
    return id;
  }

  void moveTo(Position now) {
    position = now;
  }

  /** Returns the profiler that it belongs to. */
  public Profiler profiler() {
    return profiler;
  }

  /** Adds time. */
  public void charge(Profiler.Lane lane, long nanoseconds) {
    nanos.addAndGet(lane.ordinal(), nanoseconds);
  }

  Cost cost() {
    return new Cost(
        id,
        position,
        seconds(Profiler.Lane.FRAMES),
        seconds(Profiler.Lane.SOUND),
        seconds(Profiler.Lane.GPU));
  }

  private double seconds(Profiler.Lane lane) {
    return (double) nanos.get(lane.ordinal()) / 1e9;
  }
}
