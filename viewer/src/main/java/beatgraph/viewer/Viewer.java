package beatgraph.viewer;

import beatgraph.core.run.Player;
import beatgraph.files.live.LiveGraph;
import beatgraph.viewer.internal.http.PageServer;
import beatgraph.viewer.internal.session.CostReporter;
import beatgraph.viewer.internal.session.PreviewRenderer;
import beatgraph.viewer.internal.session.ViewerContext;
import beatgraph.viewer.internal.session.ViewerRoutes;
import java.io.IOException;
import java.util.Map;
import java.util.function.Supplier;

/** Serves the page that shows a playing graph and edits it, on the loopback interface only. */
public final class Viewer implements AutoCloseable {
  private final PreviewRenderer previews;
  private final PageServer pageServer;

  /**
   * How the run is doing.
   *
   * @param fill how full the sound ring is, from 0 to 1
   * @param frameMillis the main thread's work in a frame
   */
  public record Gauges(double fill, long underruns, double frameMillis) {}

  /**
   * Starts to serve.
   *
   * @param player one that is {@link Player.Builder#inspected}
   * @param port 0 picks a free one
   * @param hasWindow whether the frame thread also draws a window, which the page must not slow
   * @throws IOException if the port is taken
   */
  public Viewer(Player player, LiveGraph live, Supplier<Gauges> gauges, int port, boolean hasWindow)
      throws IOException {
    previews = new PreviewRenderer(player, hasWindow);
    ViewerContext context =
        new ViewerContext(
            player, live, () -> named(gauges.get()), previews, new CostReporter(player));
    pageServer = new PageServer(port, "index.html", new ViewerRoutes(context)::answer);
  }

  private static Map<String, Number> named(Gauges now) {
    return Map.of(
        "fill", now.fill(), "underruns", now.underruns(), "frameMillis", now.frameMillis());
  }

  /** Returns the page's address, with its token. */
  public String url() {
    return pageServer.url();
  }

  /**
   * Draws the pictures that pages are waiting for. Call it after each frame, on the frame thread.
   */
  public void drawPictures() {
    previews.draw();
  }

  /** Stops serving. Call it on the frame thread. */
  @Override
  public void close() {
    pageServer.close();
    previews.close();
  }
}
