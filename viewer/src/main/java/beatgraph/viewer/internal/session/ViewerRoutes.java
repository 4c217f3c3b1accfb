package beatgraph.viewer.internal.session;

import static beatgraph.viewer.internal.http.PageServer.refuse;
import static beatgraph.viewer.internal.http.PageServer.send;

import beatgraph.core.graph.Problem;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.port.PortView;
import beatgraph.core.run.Snapshot;
import beatgraph.files.Json;
import beatgraph.viewer.internal.http.PageServer;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;
import reactor.netty.http.server.WebsocketServerSpec;

/** Answers the requests of the graph's page. No route reads a file. */
public final class ViewerRoutes {
  private static final int MOST_PAGES = 16;

  private final ViewerContext context;
  private final AtomicInteger pages = new AtomicInteger();

  public ViewerRoutes(ViewerContext context) {
    this.context = context;
  }

  public Publisher<Void> answer(HttpServerRequest request, HttpServerResponse response) {
    if (!request.method().equals(HttpMethod.GET)) {
      return refuse(response, HttpResponseStatus.METHOD_NOT_ALLOWED, "Only GET is served.");
    }
    return switch (PageServer.pathOf(request)) {
      case "/api/values" ->
          send(response, "application/json", context.player().snapshots().next().map(this::values));
      case "/socket" -> openSocket(request, response);
      default -> send(response, "text/plain", Mono.empty());
    };
  }

  private Publisher<Void> openSocket(HttpServerRequest request, HttpServerResponse response) {
    if (!request.requestHeaders().contains("Upgrade", "websocket", true)) {
      return refuse(response, HttpResponseStatus.UPGRADE_REQUIRED, "This is a WebSocket.");
    } else if (pages.get() >= MOST_PAGES) {
      return refuse(response, HttpResponseStatus.SERVICE_UNAVAILABLE, "Too many pages are open.");
    }
    return response.sendWebsocket(
        (in, out) -> {
          pages.incrementAndGet();
          return new PageSession(context).run(in, out).doFinally(signal -> pages.decrementAndGet());
        },
        WebsocketServerSpec.builder()
            .maxFramePayloadLength(PageSession.MOST_MESSAGE_BYTES)
            .build());
  }

  private String values(Snapshot snapshot) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String port : snapshot.ports()) {
      double[] parts = snapshot.vector(port);
      PortView view = PortTypes.of(snapshot.kindOf(port)).view();
      for (int i = 0; i < parts.length; i++) {
        values.put(parts.length == 1 ? port : port + "." + view.component(i), parts[i]);
      }
    }
    List<String> problems =
        context.live().state().problems().stream().map(Problem::toString).toList();
    return Json.write(Map.of("time", snapshot.time(), "values", values, "problems", problems));
  }
}
