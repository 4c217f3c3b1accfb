package beatgraph.gfx.internal.effects.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.node.Painter;
import beatgraph.core.run.Engine;
import beatgraph.gfx.PictureGraphs;
import beatgraph.test.Pixels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeedbackTest {
  private static final String TWO_IN_CLIPS =
      """
      {'type': 'timeline', 'in': {'type': 'feedback', 'in': {'type': 'ellipse', 'period': 1}},
       'sequences': [{'clips': [
         {'effect': {'type': 'invert'}, 'start': 0.1, 'end': 0.2},
         {'effect': {'type': 'feedback', 'mode': 'mix'}, 'start': 0.11, 'end': 9}]}]}""";

  private final PictureGraphs graphs = new PictureGraphs(Path.of(""));

  private static float[] read(Painter painter, Engine engine) {
    float[] rgba = new float[4 * 16 * 16];
    painter.read(engine.picture(), rgba);
    return rgba;
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 60})
  void aTrailDecaysAtTheSameSpeedAtAnyFrameRate(int fps) {
    double left = Math.pow(0.9, 15);
    Pixels pixels =
        graphs
            .tester(
                4,
                4,
                "{'type': 'feedback', 'decay': 0.9, 'in': {'type': 'solid', 'color': ['= t == 0', '= t == 0', '= t == 0']}}")
            .fps(fps)
            .picture("it", "0.25s");

    PictureGraphs.expect(pixels, 2, 2, left, left, left, 1);
  }

  @Test
  void seekingGivesThePixelsOfPlaying() {
    Engine engine = graphs.engine(PictureGraphs.json(16, 16, TWO_IN_CLIPS));
    List<float[]> played = new ArrayList<>();
    try (Painter painter = Painter.open(16, 16)) {
      for (int frame = 0; frame < 24; frame++) {
        engine.follow(frame / 60.0);
        played.add(read(painter, engine));
      }
    }
    try (Painter painter = Painter.open(16, 16)) {
      for (int frame : new int[] {20, 20, 9, 10, 23, 3, 7, 0, 15}) {
        engine.seek(frame / 60.0);
        assertThat(read(painter, engine)).as("frame %d", frame).isEqualTo(played.get(frame));
      }
    }
  }

  @Test
  void framesThatALiveRunDropsAreNotReplayedButASeekIs() {
    String counting = "{'type': 'feedback', 'mode': 'add', 'decay': 1, 'in': {'type': 'solid'}}";
    Engine engine = graphs.engine(PictureGraphs.json(16, 16, counting));
    int middle = 4 * (8 * 16 + 8);
    try (Painter painter = Painter.open(16, 16)) {
      read(painter, engine);
      engine.follow(30.5 / 60);
      assertThat(read(painter, engine)[middle]).isCloseTo(2, within(0.01f));
      engine.seek(20.5 / 60);
      assertThat(read(painter, engine)[middle]).isCloseTo(21, within(0.3f));
    }
  }
}
