package beatgraph.viewer.internal.http;

import static java.util.Objects.requireNonNull;

import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;
import reactor.netty.ChannelBindException;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;

/**
 * Serves one page and its assets from the class path, on loopback and behind an {@link
 * AccessGuard}.
 */
public final class PageServer implements AutoCloseable {
  /** Modules import each other by relative paths, so their token stands in the path. */
  private static final Pattern ASSET =
      Pattern.compile("/(\\w+)/((?:[a-z0-9-]+/)*[a-z0-9-]+\\.(js|css|svg))");

  private static final Pattern TOKEN = Pattern.compile("[?&]token=(\\w*)(?:&|$)");
  private static final String PAGES = "beatgraph/viewer/page/";
  private static final String WEBJARS = "META-INF/resources/webjars/";
  private static final Map<String, String> LIBRARIES =
      Map.of(
          "lib/d3.js", WEBJARS + "d3/7.9.0/dist/d3.min.js",
          "lib/uplot.js", WEBJARS + "uplot/1.6.30/dist/uPlot.iife.min.js",
          "lib/uplot.css", WEBJARS + "uplot/1.6.30/dist/uPlot.min.css");
  private static final Map<String, String> TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private final AccessGuard guard = new AccessGuard();
  private final String page;
  private final BiFunction<HttpServerRequest, HttpServerResponse, Publisher<Void>> routes;
  private final DisposableServer server;

  /**
   * Starts to serve.
   *
   * @param routes answers every other request that the guard admits
   * @throws IOException if the port is taken
   */
  public PageServer(
      int port,
      String page,
      BiFunction<HttpServerRequest, HttpServerResponse, Publisher<Void>> routes)
      throws IOException {
    this.page = page;
    this.routes = routes;
    try {
      server =
          HttpServer.create()
              .bindAddress(() -> new InetSocketAddress(InetAddress.getLoopbackAddress(), port))
              .idleTimeout(Duration.ofMinutes(1))
              .handle(this::answer)
              .bindNow();
    } catch (ChannelBindException taken) {
      throw new IOException("port " + port + " is taken", taken);
    }
  }

  public String url() {
    return "http://127.0.0.1:" + server.port() + "/?token=" + guard.token();
  }

  @Override
  public void close() {
    server.dispose();
  }

  private Publisher<Void> answer(HttpServerRequest request, HttpServerResponse response) {
    String path = pathOf(request);
    Matcher asset = ASSET.matcher(path);
    Matcher query = TOKEN.matcher(request.uri());
    String token = asset.matches() ? asset.group(1) : query.find() ? query.group(1) : "";
    int port = requireNonNull(request.hostAddress()).getPort();
    String host = request.requestHeaders().get("Host");
    if (!guard.admits(token, host, request.requestHeaders().get("Origin"), port)) {
      return refuse(
          response, HttpResponseStatus.FORBIDDEN, "Open the address that beatgraph printed.");
    }
    response
        .header("Cache-Control", "no-store")
        .header("Referrer-Policy", "no-referrer")
        .header("X-Content-Type-Options", "nosniff")
        .header(
            "Content-Security-Policy",
            "default-src 'self'; connect-src 'self' ws://" + host + "; frame-ancestors 'none'");
    boolean isGet = request.method().equals(HttpMethod.GET);
    if (isGet && asset.matches()) {
      String resource = LIBRARIES.getOrDefault(asset.group(2), PAGES + asset.group(2));
      return send(response, requireNonNull(TYPES.get(asset.group(3))), read(resource));
    } else if (isGet && path.equals("/")) {
      return send(
          response, "text/html", read(PAGES + page).map(html -> html.replace("TOKEN", token)));
    }
    return routes.apply(request, response);
  }

  public static String pathOf(HttpServerRequest request) {
    return request.uri().replaceFirst("\\?.*", "");
  }

  private static Mono<String> read(String resource) {
    // The class loader also finds the WebJars when this is a named module.
    try (InputStream in = PageServer.class.getClassLoader().getResourceAsStream(resource)) {
      return in == null
          ? Mono.empty()
          : Mono.just(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Sends a body; an empty one is a page that is not found. */
  public static Mono<Void> send(HttpServerResponse response, String type, Mono<String> body) {
    return body.map(text -> text(response, type, text))
        .switchIfEmpty(
            Mono.fromSupplier(
                () -> refuse(response, HttpResponseStatus.NOT_FOUND, "There is no such page.")))
        .flatMap(sent -> sent);
  }

  public static Mono<Void> refuse(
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
