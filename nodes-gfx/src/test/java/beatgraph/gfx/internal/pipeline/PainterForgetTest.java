package beatgraph.gfx.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.gfx.PictureGraphs;
import beatgraph.gfx.internal.device.GlContext;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PainterForgetTest {
  /** The sky and the trail leave textures on the GPU, which outlive their nodes. */
  private static final String SCENE =
      """
      {"resolution": [4, 4], "nodes": {}, "video": {"type": "scene", "objects": [{"type": "shape"}],
       "background": {"type": "feedback", "in": {"type": "heptagon"}}}}""";

  private final PipelinePainter painter = PipelinePainter.open(GlContext.offScreen(), 4, 4);
  private final float[] rgba = new float[4 * 4 * 4];
  @TempDir Path folder;

  @AfterEach
  void close() {
    painter.close();
  }

  private WeakReference<Program> draw() {
    Program program = new PictureGraphs(folder).compile(SCENE);
    Engine engine = Engine.of(program).video().open();
    engine.seek(0);
    painter.read(engine.picture(), rgba);
    return new WeakReference<>(program);
  }

  @Test
  void aForgottenGraphIsFreedAndItsShadersServeTheNext() {
    WeakReference<Program> before = draw();
    float[] first = Arrays.copyOf(rgba, rgba.length);
    PipelineRenderer.RenderCounts held = painter.counts();

    painter.forget();
    System.gc();
    assertThat(before.get()).isNull();
    assertThat(painter.counts().programs()).isEqualTo(held.programs());

    draw();
    assertThat(rgba).isEqualTo(first);
    assertThat(painter.counts().targets()).isEqualTo(held.targets());
  }
}
