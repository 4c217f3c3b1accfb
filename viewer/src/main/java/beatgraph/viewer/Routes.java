package beatgraph.viewer;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Problem;
import beatgraph.core.node.Kind;
import beatgraph.core.run.Snapshot;
import beatgraph.files.Json;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;
import reactor.netty.http.server.WebsocketServerSpec;

/** Answers requests. No route reads a file but the page's own, which come from the class path. */
final class Routes {
  private static final int MOST_PAGES = 16;

  /** Modules import each other by relative paths, so their token stands in the path. */
  private static final Pattern ASSET =
      Pattern.compile("/(\\w+)/((?:[a-z0-9-]+/)*[a-z0-9-]+\\.(js|css|svg))");

  private static final Pattern TOKEN = Pattern.compile("[?&]token=(\\w*)(?:&|$)");
  private static final String WEBJARS = "/META-INF/resources/webjars/";
  private static final Map<String, String> LIBRARIES =
      Map.of(
          "lib/d3.js", WEBJARS + "d3/7.9.0/dist/d3.min.js",
          "lib/uplot.js", WEBJARS + "uplot/1.6.30/dist/uPlot.iife.min.js",
          "lib/uplot.css", WEBJARS + "uplot/1.6.30/dist/uPlot.min.css");
  private static final Map<String, String> TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private final Guard guard;
  private final Studio studio;
  private final AtomicInteger pages = new AtomicInteger();

  Routes(Guard guard, Studio studio) {
    this.guard = guard;
    this.studio = studio;
  }

  Publisher<Void> answer(HttpServerRequest request, HttpServerResponse response) {
    String path = request.uri().replaceFirst("\\?.*", "");
    Matcher asset = ASSET.matcher(path);
    Matcher query = TOKEN.matcher(request.uri());
    String token = asset.matches() ? asset.group(1) : query.find() ? query.group(1) : "";
    int port = requireNonNull(request.hostAddress()).getPort();
    String host = request.requestHeaders().get("Host");
    if (!guard.admits(token, host, request.requestHeaders().get("Origin"), port)) {
      return refuse(
          response, HttpResponseStatus.FORBIDDEN, "Open the address that beatgraph printed.");
    } else if (!request.method().equals(HttpMethod.GET)) {
      return refuse(response, HttpResponseStatus.METHOD_NOT_ALLOWED, "Only GET is served.");
    }
    response
        .header("Cache-Control", "no-store")
        .header("Referrer-Policy", "no-referrer")
        .header("X-Content-Type-Options", "nosniff")
        .header(
            "Content-Security-Policy",
            "default-src 'self'; connect-src ws://" + host + "; frame-ancestors 'none'");
    if (asset.matches()) {
      String resource = LIBRARIES.getOrDefault(asset.group(2), "page/" + asset.group(2));
      return send(
          response, requireNonNull(TYPES.get(asset.group(3))), Mono.justOrEmpty(read(resource)));
    }
    return switch (path) {
      case "/" ->
          send(
              response,
              "text/html",
              Mono.justOrEmpty(read("page/index.html")).map(page -> page.replace("TOKEN", token)));
      case "/api/values" ->
          send(response, "application/json", studio.player().snapshots().next().map(this::values));
      case "/socket" -> converse(request, response);
      default -> send(response, "text/plain", Mono.empty());
    };
  }

  private Publisher<Void> converse(HttpServerRequest request, HttpServerResponse response) {
    if (!request.requestHeaders().contains("Upgrade", "websocket", true)) {
      return refuse(response, HttpResponseStatus.UPGRADE_REQUIRED, "This is a WebSocket.");
    } else if (pages.get() >= MOST_PAGES) {
      return refuse(response, HttpResponseStatus.SERVICE_UNAVAILABLE, "Too many pages are open.");
    }
    return response.sendWebsocket(
        (in, out) -> {
          pages.incrementAndGet();
          return new Session(studio).run(in, out).doFinally(signal -> pages.decrementAndGet());
        },
        WebsocketServerSpec.builder().maxFramePayloadLength(Session.MOST_MESSAGE_BYTES).build());
  }

  private String values(Snapshot snapshot) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String port : snapshot.ports()) {
      double[] parts = snapshot.vector(port);
      String names = parts.length > 1 && snapshot.kindOf(port) == Kind.COLOR ? "rgba" : "xyzw";
      for (int i = 0; i < parts.length; i++) {
        values.put(parts.length == 1 ? port : port + "." + names.charAt(i), parts[i]);
      }
    }
    List<String> problems =
        studio.live().state().problems().stream().map(Problem::toString).toList();
    return Json.write(Map.of("time", snapshot.time(), "values", values, "problems", problems));
  }

  private static Optional<String> read(String resource) {
    try (InputStream in = Routes.class.getResourceAsStream(resource)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Mono<Void> send(HttpServerResponse response, String type, Mono<String> body) {
    return body.map(text -> text(response, type, text))
        .switchIfEmpty(
            Mono.fromSupplier(
                () -> refuse(response, HttpResponseStatus.NOT_FOUND, "There is no such page.")))
        .flatMap(sent -> sent);
  }

  private static Mono<Void> refuse(
      HttpServerResponse response, HttpResponseStatus status, String why) {
    return text(response.status(status), "text/plain", why + "\n");
  }

  private static Mono<Void> text(HttpServerResponse response, String type, String text) {
    return response
        .header("Content-Type", type + "; charset=utf-8")
        .sendString(Mono.just(text), StandardCharsets.UTF_8)
        .then();
  }
}
