package beatgraph.test;

import beatgraph.core.run.Engine;
import beatgraph.core.run.Grid;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.test.scheduler.VirtualTimeScheduler;

/** Plays a graph's frames on a virtual scheduler, and checks each expectation as its time comes. */
final class Rehearsal {
  private final Bench bench;
  private final Engine engine;
  private final Grid frames;
  private final List<Due> due;
  private final VirtualTimeScheduler scheduler = VirtualTimeScheduler.create();

  private record Due(double seconds, Expectation expectation) {}

  Rehearsal(Bench bench, List<Expectation> expectations) {
    this.bench = bench;
    frames = new Grid(bench.program.fps());
    Engine.Builder builder = bench.engine();
    expectations.forEach(expectation -> expectation.watch(builder));
    engine = builder.open();
    due =
        expectations.stream()
            .map(expectation -> new Due(bench.program.seconds(expectation.time()), expectation))
            .sorted(Comparator.comparingDouble(Due::seconds))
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
      for (Due next : due) {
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

  private void check(Due next) {
    engine.seek(next.seconds());
    Expectation expectation = next.expectation();
    String wrong = expectation.check(bench, engine);
    if (wrong != null) {
      throw new AssertionError(expectation.port() + " at " + expectation.time() + ": " + wrong);
    }
  }
}
