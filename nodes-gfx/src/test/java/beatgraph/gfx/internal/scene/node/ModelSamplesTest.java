package beatgraph.gfx.internal.scene.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import beatgraph.test.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Other people's models. */
class ModelSamplesTest {
  @Test
  void everyModelDrawsWithinTheUnitSphere() throws IOException {
    String samples = System.getenv("BEATGRAPH_SAMPLES");
    assumeTrue(samples != null, "BEATGRAPH_SAMPLES is not set");
    SceneFixture scenes = new SceneFixture(Path.of(samples, "mesh"));
    List<String> names;
    try (Stream<Path> files = Files.list(scenes.folder())) {
      names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.matches(".*\\.(obj|gltf|glb)"))
              .toList();
    }
    assertThat(names).isNotEmpty();
    for (String name : names) {
      Pixels pixels =
          scenes.draw(
              SceneFixture.FRONT + ", 'background': [0, 0, 0, 0]",
              "{'type': 'mesh', 'fit': true, 'rotation': [0.4, 0.5, 0], 'file': '" + name + "'}");
      assertThat(SceneFixture.region(pixels, 3)[0]).as(name).isBetween(0.2, Math.PI);
      double middle = (SceneFixture.SIDE - 1) / 2.0;
      assertThat(
              SceneFixture.region(
                  (x, y) ->
                      Math.hypot(x - middle, y - middle) > 1 + 1 / SceneFixture.PIXEL
                          ? pixels.get(x, y)[3]
                          : 0)[0])
          .as(name)
          .isZero();
    }
  }
}
