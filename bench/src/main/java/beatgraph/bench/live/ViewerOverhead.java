package beatgraph.bench.live;

import beatgraph.audio.playback.Speakers;
import beatgraph.bench.measure.RatioTable;
import beatgraph.bench.measure.RoundResults;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Time;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.files.live.LiveGraph;
import beatgraph.gfx.paint.GlPainter;
import beatgraph.viewer.Viewer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import reactor.core.scheduler.Schedulers;

/** What an open viewer adds to the main thread's frame time, as under {@code play --view}. */
public final class ViewerOverhead {
  private static final Path DEMO = Path.of("demos/pulse");
  private static final int WARM_UP_RUNS = 2;
  private static final long FRAME_NANOS = 1_000_000_000 / 60;

  private final Program program = Program.compile(GraphFormat.load(DEMO));
  private final ByteBuffer pixels =
      ByteBuffer.allocateDirect(4 * program.width() * program.height());
  private final GlPainter painter;

  private ViewerOverhead(GlPainter painter) {
    this.painter = painter;
  }

  /** Adds its row to the table. */
  public static void run(RatioTable table) throws IOException {
    try (GlPainter painter = GlPainter.open(1280, 720)) {
      ViewerOverhead bench = new ViewerOverhead(painter);
      for (int i = 0; i < WARM_UP_RUNS; i++) {
        bench.play(true);
      }
      RoundResults[] times = table.alternate(() -> bench.play(true), () -> bench.play(false));
      table.cost(
          "A live frame of `pulse` with the viewer open", times[0], "without", times[1], 1.1);
    }
  }

  /** Returns the mean seconds of work in a frame. */
  private double play(boolean isViewed) throws IOException {
    Player.Builder builder =
        Player.of(program).through(Speakers.silent()).from(Time.seconds(2)).until(Time.seconds(6));
    try (Player player = (isViewed ? builder.inspected() : builder.outputsOnly()).open();
        LiveGraph live =
            new LiveGraph(
                DEMO, player, graph -> graph, next -> List.of(), Schedulers.boundedElastic());
        Viewer viewer =
            isViewed ? new Viewer(player, live, () -> new Viewer.Gauges(0, 0, 0), 0, true) : null) {
      if (viewer != null) {
        open(player, viewer);
      }
      int frames = 0;
      double work = 0;
      for (long start = System.nanoTime(); frame(player, viewer); start = System.nanoTime()) {
        frames++;
        work += (double) (System.nanoTime() - start) / 1e9;
        LockSupport.parkNanos(start + FRAME_NANOS - System.nanoTime());
      }
      return work / frames;
    }
  }

  /** Opening a page lays the graph out and compiles shaders, once; what follows is measured. */
  private void open(Player player, Viewer viewer) {
    SimulatedPage page = new SimulatedPage(program);
    page.connect(viewer.url());
    player.setPaused(true);
    while (!page.hasItsPictures()) {
      frame(player, viewer);
    }
    player.setPaused(false);
  }

  private boolean frame(Player player, @Nullable Viewer viewer) {
    if (!player.frame()) {
      return false;
    }
    painter.readBytes(player.picture(), pixels, true);
    if (viewer != null) {
      viewer.drawPictures();
    }
    return true;
  }
}
