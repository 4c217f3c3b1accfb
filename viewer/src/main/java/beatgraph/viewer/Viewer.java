package beatgraph.viewer;

import beatgraph.core.run.Player;
import beatgraph.files.live.LiveGraph;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.function.Supplier;
import reactor.netty.ChannelBindException;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;

/** Serves the page that shows a playing graph and edits it, on the loopback interface only. */
public final class Viewer implements AutoCloseable {
  private final Guard guard = new Guard();
  private final Previews previews;
  private final DisposableServer server;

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
    Routes routes = new Routes(guard, new Studio(player, live, gauges, previews));
    try {
      server =
          HttpServer.create()
              .bindAddress(() -> new InetSocketAddress(InetAddress.getLoopbackAddress(), port))
              .idleTimeout(Duration.ofMinutes(1))
              .handle(routes::answer)
              .bindNow();
    } catch (ChannelBindException taken) {
      throw new IOException("port " + port + " is taken", taken);
    }
  }

  /** Returns the page's address, with its token. */
  public String url() {
    return "http://127.0.0.1:" + server.port() + "/?token=" + guard.token();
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
    server.dispose();
    previews.close();
  }
}
