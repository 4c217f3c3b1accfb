package beatgraph.core.internal.plan;

import static java.util.Objects.requireNonNull;

import beatgraph.core.profile.Profiler;
import org.jspecify.annotations.Nullable;

/** Charges the time of one plan's nodes to their accounts, while a profiler is on. */
public final class NodeTimer {
  /** Times nothing. */
  public static final NodeTimer NONE = new NodeTimer(null, Profiler.Lane.FRAMES);

  private final @Nullable Profiler profiler;
  private final Profiler.Lane lane;

  public NodeTimer(@Nullable Profiler profiler, Profiler.Lane lane) {
    this.profiler = profiler;
    this.lane = lane;
  }

  void register(NodeRunner runner) {
    runner.account =
        profiler == null ? null : profiler.account(runner.vertex.id, runner.vertex.position);
    runner.nodePorts.account = runner.account;
  }

  boolean isOn() {
    return profiler != null && profiler.isOn();
  }

  /** Charges the time since a reading of the clock, and returns the present reading. */
  long charge(NodeRunner runner, long since) {
    long now = System.nanoTime();
    requireNonNull(runner.account).charge(lane, now - since);
    return now;
  }

  void span(String name, long since) {
    requireNonNull(profiler).track(lane).span(name, since, System.nanoTime());
  }
}
