package beatgraph.core.run;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Graph;
import beatgraph.core.profile.Cost;
import beatgraph.core.profile.Profiler;
import beatgraph.core.testing.TestNodes;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProfilerTest {
  private final Program program =
      new TestNodes()
          .compile(
              Graph.empty()
                  .withNode("source", "count", Map.of())
                  .withNode("level", "peak", Map.of("in", "@source")));

  @Test
  void aNodeIsChargedOnTheThreadThatRunsIt() {
    Profiler profiler = Profiler.tracing();
    Engine.of(program).watch("level").profile(profiler).open().seek(1);
    assertThat(profiler.costs().stream().filter(cost -> cost.sound() > 0).map(Cost::id))
        .containsExactly("source");
    assertThat(profiler.costs().stream().filter(cost -> cost.frames() > 0).map(Cost::id))
        .containsExactly("level");
  }

  @Test
  void nothingIsTimedWhileNobodyWantsIt() {
    Profiler profiler = Profiler.onDemand();
    Engine engine = Engine.of(program).watch("level").profile(profiler).open();
    engine.seek(1);
    assertThat(profiler.costs()).isEmpty();
    profiler.setWanted(true);
    engine.seek(2);
    profiler.setWanted(false);
    engine.seek(3);
    assertThat(profiler.track(Profiler.Lane.SOUND).spans()).isEqualTo(48_000 / 64);
  }
}
