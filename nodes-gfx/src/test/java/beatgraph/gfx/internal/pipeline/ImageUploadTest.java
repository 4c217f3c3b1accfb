package beatgraph.gfx.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL11C.glGetError;

import beatgraph.core.graph.Problem;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.gfx.PictureGraphs;
import beatgraph.gfx.internal.device.GlContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageUploadTest {
  private static final String SHOW =
      """
      {"assets": "assets.txt", "resolution": [4, 4], "nodes": {}, "video": {"type": "timeline",
       "sequences": [{"clips": [
         {"effect": {"type": "image", "file": "RED"}, "start": 10, "end": 20},
         {"effect": {"type": "image", "file": "red.png"}, "start": 15, "end": 30},
         {"effect": {"type": "image", "file": "WHITE"}, "start": 50, "end": 60}]}]}}""";

  private final PipelinePainter painter = PipelinePainter.open(GlContext.offScreen(), 4, 4);
  private final List<Problem> problems = new ArrayList<>();
  private PictureGraphs graphs;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    graphs = new PictureGraphs(folder);
    graphs.image("red.png", 64, 64, (x, y) -> 0xFFFF0000);
    Files.writeString(folder.resolve("assets.txt"), "RED, red.png, NONE\nWHITE, PROC(checker, 1)");
  }

  @AfterEach
  void close() {
    assertThat(glGetError()).isZero();
    painter.close();
  }

  private Engine open(Program program) {
    assertThat(painter.prepare(program.pictures())).isEmpty();
    return Engine.of(program).video().onProblem(problems::add).open();
  }

  private float[] pixelAt(Engine engine, double seconds) {
    float[] rgba = new float[4 * 4 * 4];
    engine.seek(seconds);
    painter.read(engine.picture(), rgba);
    return Arrays.copyOf(rgba, 3);
  }

  /** Draws one moment until the decoding thread has caught up with it. */
  private void awaitTextures(Engine engine, double seconds, int count) {
    long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
    do {
      pixelAt(engine, seconds);
    } while (painter.counts().textures() != count && System.nanoTime() < deadline);
    assertThat(painter.counts().textures()).as("textures at %s s", seconds).isEqualTo(count);
  }

  @Test
  void anImageIsOnTheGpuFromBeforeItsFirstClipUntilAfterItsLast() {
    Engine engine = open(graphs.compile(SHOW));
    assertThat(painter.counts().textures()).isZero();
    awaitTextures(engine, 0, 0);
    awaitTextures(engine, 8, 1);
    assertThat(pixelAt(engine, 17)).containsExactly(1, 0, 0);
    assertThat(painter.counts().textures()).as("shared by two clips").isEqualTo(1);
    awaitTextures(engine, 25, 1);
    awaitTextures(engine, 30, 0);
    awaitTextures(engine, 48, 1);
  }

  @Test
  void aSeekIntoAClipShowsItsImageAtOnce() {
    Engine engine = open(graphs.compile(SHOW));
    for (int round = 0; round < 20; round++) {
      assertThat(pixelAt(engine, 55)).containsExactly(1, 1, 1);
      assertThat(pixelAt(engine, 10)).containsExactly(1, 0, 0);
    }
    assertThat(problems).isEmpty();
  }

  @Test
  void damageIsFoundByACheckOrWhenTheClipPlays() throws IOException {
    Path file = graphs.folder().resolve("red.png");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 60));
    Program program = graphs.compile(SHOW);
    assertThat(Program.check(program.graph(), NodeTypes.installed()))
        .hasSize(2)
        .allMatch(problem -> problem.message().contains("cut short"));
    Engine engine = open(program);
    pixelAt(engine, 9);
    assertThat(problems).isEmpty();
    assertThat(pixelAt(engine, 10)).containsExactly(0, 0, 0);
    assertThat(problems).singleElement().asString().startsWith("test.json:3:").contains("red.png");
  }
}
