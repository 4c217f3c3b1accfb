package beatgraph.viewer;

import beatgraph.core.run.Player;
import beatgraph.files.live.LiveGraph;
import java.io.IOException;
import java.util.function.Supplier;

/** Serves the page that shows a playing graph and edits it, on the loopback interface only. */
public final class Viewer implements AutoCloseable {
  private final Previews previews;
  private final Site site;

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
   * @param hasWindow whether the frames' thread also draws a window, which the page must not slow
   * @throws IOException if the port is taken
   */
  public Viewer(Player player, LiveGraph live, Supplier<Gauges> gauges, int port, boolean hasWindow)
      throws IOException {
    previews = new Previews(player, hasWindow);
    site =
        new Site(
            port,
            "index.html",
            new Routes(new Studio(player, live, gauges, previews, new Costs(player)))::answer);
  }

  /** Returns the page's address, with its token. */
  public String url() {
    return site.url();
  }

  /**
   * Draws the pictures that pages are waiting for. Call it after each frame, on the frames' thread.
   */
  public void drawPictures() {
    previews.draw();
  }

  /** Stops serving. Call it on the frames' thread. */
  @Override
  public void close() {
    site.close();
    previews.close();
  }
}
