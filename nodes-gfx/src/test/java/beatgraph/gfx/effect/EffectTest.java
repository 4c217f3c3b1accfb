package beatgraph.gfx.effect;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.gfx.PictureGraphs;
import beatgraph.test.GraphTester;
import org.junit.jupiter.api.Test;

class EffectTest {
  private enum Channel {
    RED,
    GREEN,
    BLUE
  }

  /** A plug-in's effect, with a port of each kind. */
  private static final class Lift extends Effect {
    Lift() {
      super("lift.glsl");
      uniform(number("a", 0.25));
      uniform(vector("by", 0, 1));
      uniform(flag("on", true));
      uniform(choice("channel", Channel.GREEN));
      uniform(image("mask"));
    }
  }

  private static final class Broken extends Effect {
    Broken() {
      super("broken.glsl");
    }
  }

  @Test
  void portsBecomeUniformsAndFusedCopiesKeepTheirNamesApart() {
    String chain =
        """
        {'type': 'chain', 'in': {'type': 'solid', 'color': [0, 0, 0]}, 'effects': [
          {'type': 'lift'},
          {'type': 'lift', 'on': false},
          {'type': 'lift', 'channel': 'blue', 'a': 1, 'by': [0, 0.5]},
          {'type': 'lift', 'channel': 'red', 'mask': {'type': 'solid', 'intensity': 0.5}}]}""";
    PictureGraphs.expect(
        GraphTester.of(PictureGraphs.json(2, 2, chain))
            .withType("lift", Lift::new)
            .picture("it", "0s"),
        0,
        0,
        0.125,
        0.25,
        0.5,
        1);
  }

  @Test
  void anErrorNamesTheResourcesOwnLine() {
    assertThat(
            GraphTester.of(PictureGraphs.json(2, 2, "{'type': 'broken'}"))
                .withType("broken", Broken::new)
                .problems())
        .extracting(Problem::position)
        .containsExactly(new Position("broken.glsl", 3, 10));
  }
}
