package beatgraph.bench.pictures;

import beatgraph.bench.measure.ShortBenchmark;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.gfx.paint.GlPainter;
import java.nio.ByteBuffer;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A frame through the engine and the painter. */
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class DrawFrame extends ShortBenchmark {
  @Param("one effect")
  public String graph;

  final ByteBuffer pixels = PictureBenchmarks.newFrame();
  private Engine engine;
  private GlPainter painter;
  private long frame;

  @Setup
  public void open() {
    Program program = PictureBenchmarks.program(graph);
    engine = Engine.of(program).video().open();
    painter = GlPainter.open(PictureBenchmarks.WIDTH, PictureBenchmarks.HEIGHT);
    List<Problem> problems = painter.prepare(program.pictures());
    if (!problems.isEmpty()) {
      throw new GraphException(problems);
    }
    frame();
  }

  @Benchmark
  public void frame() {
    engine.seek(frame++ / 60.0);
    painter.readBytes(engine.picture(), pixels, true);
  }

  @TearDown
  public void close() {
    painter.close();
  }
}
