package beatgraph.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.GraphFormat;
import beatgraph.core.run.Player;
import beatgraph.files.live.LiveGraph;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.scheduler.Schedulers;

@Timeout(120)
class ServerTest {
  private static final String GRAPH =
      """
      {"nodes": {
        "a": {"type": "value", "in": 2},
        "b": {"type": "value", "in": "= @a * (1 + @a.value)"},
        "c": {"type": "color", "in": ["@a", 0, 1]},
        "pick": {"type": "switch", "inputs": ["@a", 5]},
        "part": {"type": "graph", "file": "part.json"}
      }}
      """;

  @TempDir Path outer;
  private Path file;
  private Player player;
  private LiveGraph live;
  private Viewer viewer;
  private URI url;
  private String token;

  private final class Page implements WebSocket.Listener {
    final BlockingQueue<String> received = new LinkedBlockingQueue<>();
    final CompletableFuture<Integer> closed = new CompletableFuture<>();
    final StringBuilder partial = new StringBuilder();
    final WebSocket socket =
        HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(URI.create("ws://" + url.getAuthority() + "/socket?token=" + token), this)
            .join();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean isLast) {
      partial.append(text);
      if (isLast) {
        received.add(partial.toString());
        partial.setLength(0);
      }
      from.request(1);
      return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
      closed.complete(status);
      return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
      closed.complete(-1);
    }

    void send(String message) {
      socket.sendText(message.replace('\'', '"'), true).join();
    }

    /** Pulls until a message holds this text. */
    String await(String text) throws InterruptedException {
      while (true) {
        String next = received.poll(20, TimeUnit.MILLISECONDS);
        if (next == null) {
          send("{'type': 'pull'}");
        } else if (next.contains(text.replace('\'', '"'))) {
          return next;
        }
      }
    }

    String ask(String fields) throws InterruptedException {
      send("{'id': '1', " + fields + "}");
      return await("'reply'");
    }
  }

  @BeforeEach
  void serve() throws IOException {
    Path folder = Files.createDirectory(outer.resolve("demo"));
    Files.writeString(
        folder.resolve("part.json"),
        "{\"nodes\": {\"inner\": {\"type\": \"time\"}}, \"outputs\": {\"t\": \"@inner\"}}");
    Files.writeString(outer.resolve("secret.json"), "{\"nodes\": {}, \"outputs\": {\"t\": 1}}");
    file = Files.writeString(folder.resolve("demo.json"), GRAPH);
    player = Player.of(GraphFormat.load(file)).inspected().open();
    live =
        new LiveGraph(
            file,
            player,
            UnaryOperator.identity(),
            program -> List.of(),
            Schedulers.boundedElastic());
    viewer = new Viewer(player, live, () -> new Viewer.Gauges(1, 0, 0), 0, false);
    url = URI.create(viewer.url());
    token = url.getQuery().substring("token=".length());
    player.start();
  }

  @AfterEach
  void stop() {
    viewer.close();
    live.close();
    player.close();
  }

  private String request(String line, String... headers) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), url.getPort())) {
      String head =
          line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private String get(String path) throws IOException {
    return request("GET " + path, "Host: " + url.getAuthority());
  }

  @Test
  void valuesHoldEveryNodeWhetherOrNotAnOutputReadsIt() throws IOException {
    assertThat(viewer.url()).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\w{32}");
    assertThat(get("/api/values?token=" + token))
        .startsWith("HTTP/1.1 200")
        .contains(
            "application/json",
            "\"time\":",
            "\"b.value\":6",
            "\"c.value.r\":2",
            "\"part.t\":",
            "\"problems\":[]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/?token=T",
        "/api/values?token=T",
        "/socket?token=T",
        "/T/main.js",
        "/T/lib/d3.js"
      })
  void everyRouteNeedsTheTokenAndItsOwnHostAndOrigin(String route) throws IOException {
    String good = "GET " + route.replace("T", token);
    String host = "Host: " + url.getAuthority();
    assertThat(request(good, host, "Origin: http://" + url.getAuthority()))
        .doesNotStartWith("HTTP/1.1 403");
    for (String refused :
        List.of(
            get(route.replace("T", "0".repeat(32))),
            get(route.replaceFirst("\\?.*|/T", "")),
            request(good, "Host: rebound.example:" + url.getPort()),
            request(good, host, "Origin: http://other.example"),
            request(good, host, "Origin: null"))) {
      assertThat(refused).startsWith("HTTP/1.1 403").doesNotContain(token);
    }
  }

  @Test
  void noRouteServesAnyOtherFile() throws IOException {
    for (String path : List.of("../Viewer.class", "%2e%2e/guard.js", "demo.json", "missing.js")) {
      assertThat(get("/" + token + "/" + path + "?token=" + token)).startsWith("HTTP/1.1 404");
    }
    assertThat(request("POST /api/values?token=" + token, "Host: " + url.getAuthority()))
        .startsWith("HTTP/1.1 405");
  }

  @Test
  void anEditCannotNameAFileOutsideTheFolder() throws Exception {
    Files.createSymbolicLink(file.resolveSibling("link.json"), outer.resolve("secret.json"));
    Page page = new Page();
    for (String name :
        List.of(
            "../secret.json",
            "..\\\\secret.json",
            outer.resolve("secret.json").toString(),
            "link.json")) {
      assertThat(
              page.ask("'type': 'set', 'path': ['nodes', 'part', 'file'], 'value': '" + name + "'"))
          .contains("outside the demo's folder");
    }
    assertThat(
            page.ask(
                "'type': 'add', 'node': 'n', 'value': {'type': 'graph', 'file': '../none.json'}"))
        .contains("outside");
    assertThat(live.state().isDirty()).isFalse();
  }

  @Test
  void deletingANodeTakesItsWiresAlong() throws Exception {
    Page page = new Page();
    page.ask("'type': 'delete', 'path': ['nodes', 'a']");
    page.ask("'type': 'save'");
    assertThat(file)
        .hasContent(
            GRAPH
                .replaceFirst("  \"a\": .*\n", "")
                .replace("@a * (1 + @a.value)", "0 * (1 + 0)")
                .replace("[\"@a\", 0", "[0, 0")
                .replace("\"@a\", 5", "5"));
  }

  @Test
  void aSubGraphOpens() throws Exception {
    Page page = new Page();
    assertThat(page.await("'wires'")).doesNotContain("part/inner");
    page.send("{'type': 'toggled', 'ids': ['part']}");
    assertThat(page.await("'wires'")).contains("\"id\":\"part/inner\"", "\"from\":\"part/inner\"");
  }

  @Test
  void aPageGetsOnlyWhatItShowsAndOnlyWhenItAsks() throws Exception {
    Page page = new Page();
    page.send("{'type': 'interest', 'ports': ['b.value'], 'pointerX': -1, 'pointerY': -1}");
    assertThat(page.await("'b.value':[6]")).doesNotContain("a.value");
    player.snapshots().take(30).blockLast();
    page.received.clear();
    for (int value = 3; value <= 20; value++) {
      Files.writeString(file, GRAPH.replace("\"in\": 2", "\"in\": " + value));
      live.reload();
      player.snapshots().take(2).blockLast();
    }
    assertThat(page.received).as("what a page that has stalled is sent").isEmpty();
    page.await("'b.value':[420]");
    assertThat(page.received).noneMatch(message -> message.contains("\"in\":3}"));
  }

  @Test
  void aMessageTooLargeTooFrequentOrGarbledClosesThatPageAlone() throws Exception {
    for (List<String> messages :
        List.of(
            List.of("{'type': '" + "x".repeat(300_000) + "'}"),
            Collections.nCopies(20_000, "{'type': 'pull'}"),
            List.of("[1"))) {
      Page page = new Page();
      for (String message : messages) {
        if (!page.closed.isDone()) {
          page.socket
              .sendText(message.replace('\'', '"'), true)
              .exceptionally(closed -> null)
              .join();
        }
      }
      assertThat(page.closed.get()).isNotEqualTo(WebSocket.NORMAL_CLOSURE);
    }
    assertThat(new Page().ask("'type': 'dance'")).contains("unknown command");
  }
}
