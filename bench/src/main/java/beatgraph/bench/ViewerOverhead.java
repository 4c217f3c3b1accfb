package beatgraph.bench;

import beatgraph.audio.playback.Speakers;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Time;
import beatgraph.core.graph.Value;
import beatgraph.core.node.Kind;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.files.Json;
import beatgraph.files.live.LiveGraph;
import beatgraph.gfx.paint.GlPainter;
import beatgraph.viewer.Viewer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.scheduler.Schedulers;

/**
 * What an open viewer adds to the main thread's frame time. Rounds alternate between a plain run
 * and one as under {@code play --view}, with a client that asks for what the page does when the
 * whole graph is on its screen: every value, every thumbnail, the picture and one oscilloscope.
 */
public final class ViewerOverhead {
  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = 7;
  private static final double ROUND_SECONDS = 5;
  private static final long FRAME_NANOS = 1_000_000_000 / 60;

  private record Round(double frameMillis, long underruns, long messages) {}

  private final Path path;
  private final Program program;
  private final GlPainter painter;
  private final ByteBuffer pixels;

  private ViewerOverhead(Path path) {
    this.path = path;
    program = Program.compile(GraphFormat.load(path));
    painter = GlPainter.open(program.width(), program.height());
    pixels = ByteBuffer.allocateDirect(4 * program.width() * program.height());
  }

  /** Measures the graph that is named. */
  public static void main(String[] arguments) throws IOException {
    ViewerOverhead bench = new ViewerOverhead(Path.of(arguments[0]));
    double[] ratios = new double[ROUNDS];
    System.out.println("round  plain ms  viewed ms  ratio  underruns  messages");
    // The rounds before the first warm the JIT and the driver, and do not count.
    for (int round = 1 - WARM_UP_ROUNDS; round <= ROUNDS; round++) {
      Round plain = bench.play(false);
      Round viewed = bench.play(true);
      if (round > 0) {
        ratios[round - 1] = viewed.frameMillis() / plain.frameMillis();
        System.out.printf(
            Locale.ROOT,
            "%5d  %8.2f  %9.2f  %5.3f  %9d  %8d%n",
            round,
            plain.frameMillis(),
            viewed.frameMillis(),
            ratios[round - 1],
            plain.underruns() + viewed.underruns(),
            viewed.messages());
      }
    }
    Arrays.sort(ratios);
    System.out.printf(
        Locale.ROOT,
        "viewed / plain: median %.3f, from %.3f to %.3f%n",
        ratios[ROUNDS / 2],
        ratios[0],
        ratios[ROUNDS - 1]);
    System.exit(0);
  }

  private Round play(boolean isViewed) throws IOException {
    Speakers speakers = Speakers.silent();
    Player.Builder builder =
        Player.of(program)
            .through(speakers)
            .from(Time.seconds(2))
            .until(Time.seconds(2 + ROUND_SECONDS));
    Client client = new Client();
    try (Player player = (isViewed ? builder.inspected() : builder.outputsOnly()).open();
        LiveGraph live =
            new LiveGraph(
                path, player, graph -> graph, next -> List.of(), Schedulers.boundedElastic());
        Viewer viewer =
            isViewed ? new Viewer(player, live, () -> new Viewer.Gauges(0, 0, 0), 0, true) : null) {
      if (viewer != null) {
        client.connect(viewer.url(), interest());
        warmUp(player, viewer, client);
      }
      long frames = 0;
      long work = 0;
      for (long start = System.nanoTime(); frame(player, viewer); start = System.nanoTime()) {
        frames++;
        work += System.nanoTime() - start;
        LockSupport.parkNanos(start + FRAME_NANOS - System.nanoTime());
      }
      return new Round(work / 1e6 / frames, speakers.underruns(), client.messages.get());
    }
  }

  /**
   * Opening a page lays the graph out and compiles shaders, once; the round measures what follows.
   */
  private void warmUp(Player player, Viewer viewer, Client client) {
    player.setPaused(true);
    while (client.pictures.get() <= portsOf(Kind.IMAGE).size()) {
      frame(player, viewer);
    }
    player.setPaused(false);
  }

  private boolean frame(Player player, @Nullable Viewer viewer) {
    if (!player.frame()) {
      return false;
    }
    painter.readBytes(player.picture(), pixels.clear(), true);
    if (viewer != null) {
      viewer.drawPictures();
    }
    return true;
  }

  private String interest() {
    List<String> ports =
        Stream.of(Kind.NUMBER, Kind.COLOR, Kind.TRIGGER, Kind.NOTES, Kind.AUDIO)
            .flatMap(kind -> portsOf(kind).stream())
            .toList();
    String sound = portsOf(Kind.AUDIO).stream().findFirst().orElse("");
    return Json.write(
        Map.of(
            "type",
            "interest",
            "ports",
            ports,
            "images",
            portsOf(Kind.IMAGE),
            "detail",
            sound,
            "pointerX",
            -1,
            "pointerY",
            -1));
  }

  private List<String> portsOf(Kind kind) {
    List<String> ports = new ArrayList<>();
    for (Value.Field node :
        ((Value.Fields) program.graph().root().get("nodes").orElseThrow()).fields()) {
      Value.Text type = (Value.Text) ((Value.Fields) node.value()).get("type").orElseThrow();
      program
          .types()
          .find(type.text())
          .orElseThrow()
          .outputs()
          .forEach(output -> ports.add(node.name() + "." + output.name()));
    }
    return ports.stream().filter(port -> program.kindOf(port) == kind).toList();
  }

  /** Stands in for the browser, whose own drawing would measure the machine and not the viewer. */
  private static final class Client implements WebSocket.Listener {
    private static final String PULL = "{\"type\":\"pull\"}";

    final AtomicLong messages = new AtomicLong();
    final AtomicLong pictures = new AtomicLong();
    private boolean isWithinMessage;

    void connect(String url, String interest) {
      URI address = URI.create(url.replace("http:", "ws:").replace("/?", "/socket?"));
      WebSocket socket =
          HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, this).join();
      socket.sendText(interest, true).join().sendText(PULL, true).join();
    }

    @Override
    public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean isLast) {
      messages.incrementAndGet();
      socket.request(1);
      boolean isFrame = text.toString().contains("\"frameMillis\"");
      return isFrame ? socket.sendText(PULL, true) : CompletableFuture.completedFuture(socket);
    }

    @Override
    public CompletionStage<?> onBinary(WebSocket socket, ByteBuffer bytes, boolean isLast) {
      if (!isWithinMessage
          && StandardCharsets.ISO_8859_1
              .decode(bytes.limit(Math.min(bytes.limit(), 200)))
              .toString()
              .contains("\"slot\"")) {
        pictures.incrementAndGet();
      }
      isWithinMessage = !isLast;
      socket.request(1);
      return CompletableFuture.completedFuture(socket);
    }
  }
}
