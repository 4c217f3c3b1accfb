package beatgraph.core.internal.plan;

import static java.util.Objects.requireNonNull;

import beatgraph.core.profile.Profiler;
import org.jspecify.annotations.Nullable;

/** Charges one plan's steps to their nodes' accounts, while a profiler is on. */
public final class Stopwatch {
  /** Times nothing. */
  public static final Stopwatch NONE = new Stopwatch(null, Profiler.Lane.FRAMES);

  private final @Nullable Profiler profiler;
  private final Profiler.Lane lane;

  public Stopwatch(@Nullable Profiler profiler, Profiler.Lane lane) {
    this.profiler = profiler;
    this.lane = lane;
  }

  void enrol(Step step) {
    step.panel.account =
        profiler == null ? null : profiler.account(step.vertex.id, step.vertex.position);
  }

  boolean isOn() {
    return profiler != null && profiler.isOn();
  }

  /** Charges the time since a reading of the clock, and returns the present reading. */
  long charge(Step step, long since) {
    long now = System.nanoTime();
    requireNonNull(step.panel.account).charge(lane, now - since);
    return now;
  }

  void span(String name, long since) {
    requireNonNull(profiler).track(lane).span(name, since, System.nanoTime());
  }
}
