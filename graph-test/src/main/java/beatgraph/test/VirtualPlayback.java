package beatgraph.test;

import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.run.Engine;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.test.scheduler.VirtualTimeScheduler;

/** Plays a graph's frames on a virtual scheduler, and checks each expectation as its time comes. */
final class VirtualPlayback {
  private final GraphHarness harness;
  private final Engine engine;
  private final TimeGrid frames;
  private final List<TimedExpectation> due;
  private final VirtualTimeScheduler scheduler = VirtualTimeScheduler.create();

  private record TimedExpectation(double seconds, Expectation expectation) {}

  VirtualPlayback(GraphHarness harness, List<Expectation> expectations) {
    this.harness = harness;
    frames = new TimeGrid(harness.program.fps());
    Engine.Builder builder = harness.engine();
    expectations.forEach(expectation -> expectation.watch(builder));
    engine = builder.open();
    due =
        expectations.stream()
            .map(
                expectation ->
                    new TimedExpectation(harness.program.seconds(expectation.time()), expectation))
            .sorted(Comparator.comparingDouble(TimedExpectation::seconds))
            .toList();
  }

  void run() {
    AtomicLong framesDue = new AtomicLong();
    Duration period = Duration.ofNanos((long) (1e9 / frames.rate()));
    Disposable clock =
        Flux.interval(Duration.ZERO, period, scheduler)
            .subscribe(frame -> framesDue.set(frame + 1));
    try {
      long played = 0;
      for (TimedExpectation next : due) {
        if (Double.isInfinite(next.seconds())) {
          throw new AssertionError("the demo never reaches " + next.expectation().time());
        }
        scheduler.advanceTimeTo(Instant.EPOCH.plusNanos((long) (next.seconds() * 1e9)));
        // Frames run here and not in the subscriber, where Reactor would swallow a node's failure.
        for (; played < framesDue.get() && frames.seconds(played) < next.seconds(); played++) {
          engine.seek(frames.seconds(played));
        }
        check(next);
      }
    } finally {
      clock.dispose();
      scheduler.dispose();
    }
  }

  private void check(TimedExpectation next) {
    engine.seek(next.seconds());
    Expectation expectation = next.expectation();
    String wrong = expectation.check(harness, engine);
    if (wrong != null) {
      throw new AssertionError(expectation.port() + " at " + expectation.time() + ": " + wrong);
    }
  }
}
