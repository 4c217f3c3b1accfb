package beatgraph.bench.live;

import beatgraph.core.graph.Value;
import beatgraph.core.node.Kind;
import beatgraph.core.run.Program;
import beatgraph.files.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * Asks for what the viewer's page does when the whole graph is on its screen: every value, every
 * thumbnail, the picture and one oscilloscope. A browser's own drawing would measure the machine.
 */
final class SimulatedPage implements WebSocket.Listener {
  private static final String PULL = "{\"type\":\"pull\"}";
  private static final int HEADER_BYTES = 200;

  final AtomicLong frames = new AtomicLong();
  private final AtomicLong pictures = new AtomicLong();
  private final StringBuilder message = new StringBuilder();
  private final Program program;
  private final int thumbnails;
  private boolean isWithinMessage;

  SimulatedPage(Program program) {
    this.program = program;
    thumbnails = portsOf(Kind.IMAGE).size();
  }

  void connect(String url) {
    URI address = URI.create(url.replace("http:", "ws:").replace("/?", "/socket?"));
    WebSocket socket =
        HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, this).join();
    socket.sendText(interest(), true).join().sendText(PULL, true).join();
  }

  boolean hasItsPictures() {
    return pictures.get() > thumbnails;
  }

  @Override
  public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean isLast) {
    socket.request(1);
    message.append(text);
    boolean isFrame = isLast && message.indexOf("\"frameMillis\"") >= 0;
    if (isLast) {
      message.setLength(0);
    }
    if (!isFrame) {
      return CompletableFuture.completedFuture(socket);
    }
    frames.incrementAndGet();
    return socket.sendText(PULL, true);
  }

  @Override
  public CompletionStage<?> onBinary(WebSocket socket, ByteBuffer bytes, boolean isLast) {
    ByteBuffer header = bytes.limit(Math.min(bytes.limit(), HEADER_BYTES));
    if (!isWithinMessage
        && StandardCharsets.ISO_8859_1.decode(header).toString().contains("\"slot\"")) {
      pictures.incrementAndGet();
    }
    isWithinMessage = !isLast;
    socket.request(1);
    return CompletableFuture.completedFuture(socket);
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
}
