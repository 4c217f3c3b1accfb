package beatgraph.runner.compatibility;

import static beatgraph.runner.compatibility.PromisedFact.exactly;

import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Value;
import beatgraph.core.run.Player;
import beatgraph.core.text.TextFile;
import beatgraph.files.Json;
import beatgraph.files.live.LiveGraph;
import beatgraph.viewer.SoundEditor;
import beatgraph.viewer.Viewer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import reactor.core.scheduler.Schedulers;

/**
 * Starts the viewer and the sound editor, and lists how they answer. A server cannot be asked for
 * its routes, so a new one needs a request here.
 */
final class RouteFacts {
  private static final String GRAPH =
      """
      {"nodes": {
        "level": {"type": "value", "in": 2},
        "place": {"type": "vector"},
        "tint": {"type": "color"}
      }}""";
  private static final String DRAWING =
      """
      {"strokes": [{"points": [[0, 440], [0.05, 440]]}]}""";
  private static final Map<Class<?>, String> JSON_TYPES =
      Map.of(
          Value.Null.class,
          "null",
          Value.Num.class,
          "number",
          Value.Flag.class,
          "boolean",
          Value.Text.class,
          "string",
          Value.Items.class,
          "array",
          Value.Fields.class,
          "object");

  private final List<PromisedFact> facts = new ArrayList<>();
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final String server;
  private final URI page;

  private RouteFacts(String server, String url) {
    this.server = server;
    page = URI.create(url);
  }

  static List<PromisedFact> ofViewer(Path folder) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("demo.json"), GRAPH);
    try (Player player = Player.of(GraphFormat.load(file)).inspected().open();
        LiveGraph live =
            new LiveGraph(
                file, player, graph -> graph, program -> List.of(), Schedulers.boundedElastic());
        Viewer viewer = new Viewer(player, live, () -> new Viewer.Gauges(0, 0, 0), 0, false)) {
      player.start();
      RouteFacts routes = new RouteFacts("viewer", viewer.url());
      routes.request("GET", "/", "");
      routes.request("GET", "/api/values", "");
      routes.connect("/socket");
      return routes.facts;
    }
  }

  static List<PromisedFact> ofSoundEditor(Path folder) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("tone.brush.json"), DRAWING);
    String file = "\"file\": \"tone.brush.json\"";
    String drawing = "\"drawing\": " + DRAWING;
    try (SoundEditor editor = new SoundEditor(folder, "", 0)) {
      RouteFacts routes = new RouteFacts("editor", editor.url());
      routes.request("GET", "/", "");
      routes.request("POST", "/api/files", "{}");
      routes.request("POST", "/api/open", "{" + file + "}");
      routes.request("POST", "/api/picture", "{" + drawing + ", \"seconds\": 0.05}");
      routes.request("POST", "/api/sound", "{" + drawing + "}");
      routes.request("POST", "/api/fit", "{" + drawing + ", \"strokes\": 1}");
      routes.request("POST", "/api/brush", "{" + drawing + ", \"saveAs\": \"copy\"}");
      routes.request("POST", "/api/spec", "{" + drawing + ", \"saveAs\": \"copy\"}");
      return routes.facts;
    }
  }

  private void request(String method, String path, String body)
      throws IOException, InterruptedException {
    HttpResponse<String> answer =
        client.send(
            HttpRequest.newBuilder(address("http", path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    String subject = server + " " + method + " " + path;
    String type = answer.headers().firstValue("Content-Type").orElse("").split(";")[0];
    facts.add(exactly(subject, answer.statusCode() + " " + type));
    // The editor sends JSON under the same content type as samples and pixels.
    if (answer.body().matches("(?s)\\{\\s*\".*")) {
      addKeys(subject + " answers ", Json.read(TextFile.of(path, answer.body())));
    }
  }

  private void addKeys(String prefix, Value value) {
    if (value instanceof Value.Fields object) {
      for (Value.Field field : object.fields()) {
        facts.add(exactly(prefix + field.name(), JSON_TYPES.get(field.value().getClass())));
        addKeys(prefix + field.name() + "/", field.value());
      }
    }
  }

  private void connect(String path) throws InterruptedException {
    String outcome = "WebSocket";
    try {
      client
          .newWebSocketBuilder()
          .buildAsync(address("ws", path), new WebSocket.Listener() {})
          .get()
          .abort();
    } catch (ExecutionException failed) {
      outcome =
          failed.getCause() instanceof WebSocketHandshakeException refused
              ? String.valueOf(refused.getResponse().statusCode())
              : failed.getCause().toString();
    }
    facts.add(exactly(server + " GET " + path, outcome));
  }

  private URI address(String scheme, String path) {
    return URI.create(scheme + "://" + page.getAuthority() + path + "?" + page.getQuery());
  }
}
