package beatgraph.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Time;
import beatgraph.core.testing.TestNodes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import reactor.test.StepVerifier;
import reactor.test.scheduler.VirtualTimeScheduler;

class PlayerTest {
  private final TestNodes nodes = new TestNodes();
  private final VirtualTimeScheduler scheduler = VirtualTimeScheduler.create();
  private final List<Snapshot> seen = new ArrayList<>();
  private final Graph graph =
      Graph.empty()
          .with("fps", 10)
          .withNode("now", "add", Map.of("a", "= t"))
          .withNode("sum", "integral", Map.of("in", 1))
          .withNode("count", "count", Map.of())
          .withNode("peak", "peak", Map.of("in", "@count"))
          .withNode("heard", "integral", Map.of("in", "@peak"))
          .with("audio", "@count");

  private Player.Builder player() {
    return Player.of(nodes.compile(graph)).on(scheduler);
  }

  private Player start(Player.Builder builder) {
    Player player = builder.open();
    player.snapshots().subscribe(seen::add);
    player.start();
    return player;
  }

  private Snapshot after(long millis) {
    scheduler.advanceTimeBy(Duration.ofMillis(millis));
    return seen.get(seen.size() - 1);
  }

  @Test
  void givesEachFrameOfTheRangeAndCompletes() {
    Player player = player().from(Time.seconds(1)).until(Time.beats(3)).open();
    StepVerifier.withVirtualTime(() -> player.values("now"), () -> scheduler, Long.MAX_VALUE)
        .then(player::start)
        .thenAwait(Duration.ofSeconds(1))
        .expectNext(1.0, 1.1, 1.2, 1.3, 1.4)
        .expectComplete()
        .verify(Duration.ofMinutes(1));
  }

  @Test
  void aSlowSubscriberGetsTheLatestValue() {
    Player player = player().open();
    StepVerifier.withVirtualTime(() -> player.values("now"), () -> scheduler, 0)
        .then(player::start)
        .thenAwait(Duration.ofSeconds(60))
        .thenRequest(2)
        .expectNext(0.0, 60.0)
        .thenCancel()
        .verify(Duration.ofMinutes(1));
  }

  @Test
  void anEditKeepsTheStateAndTheTime() {
    try (Player player = start(player())) {
      after(1000);
      player.set("sum.in", 3);
      player.set("count.gain", 2);
      Snapshot later = after(1000);
      assertThat(later.time()).isEqualTo(2);
      assertThat(later.number("sum")).isCloseTo(1 + 3, within(1e-9));
      assertThat(later.number("peak")).isEqualTo(2 * 95_999);
    }
  }

  @Test
  void aSeekAfterAnEditGivesWhatTheEditedGraphWouldExport() {
    try (Player player = start(player())) {
      after(3000);
      player.set("sum.in", 3);
      after(3000);
      player.seek(Time.seconds(5));
      assertThat(after(100).number("sum")).isCloseTo(15, within(1e-9));
    }
  }

  @Test
  void aBadEditIsRefusedAndTheShowGoesOn() {
    try (Player player = start(player())) {
      assertThatThrownBy(() -> player.set("sum.in", "@nobody")).isInstanceOf(GraphException.class);
      assertThatThrownBy(() -> player.set("sun.in", 1))
          .hasMessageContaining("did you mean \"sum\"");
      assertThat(after(1000).number("sum")).isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void aPauseHoldsTheTime() {
    try (Player player = start(player())) {
      after(1000);
      player.setPaused(true);
      double held = after(100).time();
      assertThat(after(5000).time()).isEqualTo(held);
      player.setPaused(false);
      assertThat(after(1100).time()).isCloseTo(held + 1, within(1e-9));
    }
  }

  @Test
  void everyLapOfALoopIsTheSame() {
    try (Player player = start(player().from(Time.seconds(2.5)).until(Time.seconds(3.5)).loop())) {
      after(9950);
      assertThat(seen).hasSize(100);
      assertThat(player.time()).isCloseTo(3.4, within(1e-9));
      for (int frame = 10; frame < seen.size(); frame++) {
        for (String port : List.of("now", "sum", "peak", "heard")) {
          assertThat(seen.get(frame).number(port))
              .as("%s in frame %d", port, frame)
              .isCloseTo(seen.get(frame % 10).number(port), within(1e-9));
        }
      }
    }
  }

  @Test
  void closingCompletesTheStreams() {
    Player player = player().open();
    AtomicInteger completed = new AtomicInteger();
    player.snapshots().doOnComplete(completed::incrementAndGet).subscribe();
    player.problems().doOnComplete(completed::incrementAndGet).subscribe();
    player.start();
    player.close();
    assertThat(completed).hasValue(2);
    assertThat(player.frame()).isFalse();
  }
}
