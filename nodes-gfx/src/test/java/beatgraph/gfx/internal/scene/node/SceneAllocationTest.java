package beatgraph.gfx.internal.scene.node;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.node.Painter;
import beatgraph.core.run.Engine;
import beatgraph.gfx.PictureGraphs;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SceneAllocationTest {
  @Test
  void drawingAMovingSceneAllocatesNothing(@TempDir Path folder) {
    String mesh = new SceneFixture(folder).mesh("tile.obj", SceneFixture.SQUARE);
    String scene =
        "{'type': 'scene', 'debug': 'all', 'background': {'type': 'solid', 'color': ['= t', 0, 0]},"
            + " 'camera': {'type': 'camera', 'orbit': '= t', 'shake': 0.1}, 'lights': [{'type': 'light'}, {'type': 'light', 'kind': 'point'}],"
            + " 'objects': [{'type': 'floor', 'position': [0, -2, 0]}, "
            + mesh
            + ", 'static': true, 'rotation': ['= t', 0, 0]}, {'type': 'instances', 'layout': 'scatter', 'size': 2, 'objects': [{'type': 'shape', 'mass': 1}]}]}";
    Engine engine = new PictureGraphs(folder).engine(PictureGraphs.json(16, 9, scene));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    float[] pixels = new float[4 * 16 * 9];
    long least = Long.MAX_VALUE;
    try (Painter painter = Painter.open(16, 9)) {
      // The JVM itself allocates now and then as it compiles, so one clean round is enough.
      for (int round = 0; round < 10 && least > 0; round++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int frame = 0; frame < 10; frame++) {
          engine.seek((10 * round + frame) / 60.0);
          painter.read(engine.picture(), pixels);
        }
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
    }
    assertThat(least).isZero();
  }
}
