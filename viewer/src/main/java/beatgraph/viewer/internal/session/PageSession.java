package beatgraph.viewer.internal.session;

import beatgraph.viewer.internal.diagram.CardLayout;
import beatgraph.viewer.internal.diagram.DiagramMessage;
import beatgraph.viewer.internal.http.PageMessage;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Schedulers;
import reactor.netty.http.websocket.WebsocketInbound;
import reactor.netty.http.websocket.WebsocketOutbound;

/**
 * One page's WebSocket session. The page pulls: it asks for a frame when it has drawn the last, and
 * gets the latest values with all else that waits. So a slow or hidden page costs nothing.
 */
final class PageSession {
  static final int MOST_MESSAGE_BYTES = 256 << 10;

  private static final int MOST_MESSAGES_A_SECOND = 1000;
  private static final int MOST_WAITING_COMMANDS = 256;
  private static final int POLICY_VIOLATION = 1008;

  final Outbox outbox = new Outbox();
  volatile VisiblePorts visible = VisiblePorts.NONE;
  volatile FreeCamera camera = FreeCamera.NONE;

  private final ViewerContext context;
  private final PageCommands commands;
  private final CardLayout layout = new CardLayout();
  private final AtomicBoolean isAsked = new AtomicBoolean();
  private final Sinks.Many<Set<String>> toggles = Sinks.many().replay().latestOrDefault(Set.of());
  private long secondStart;
  private int messagesThisSecond;

  PageSession(ViewerContext context) {
    this.context = context;
    commands = new PageCommands(context, outbox);
  }

  Mono<Void> run(WebsocketInbound in, WebsocketOutbound out) {
    outbox.put("catalogue", CatalogueMessage.of(context.player().program().types()));
    Mono<Void> incoming =
        in.aggregateFrames(MOST_MESSAGE_BYTES)
            .receive()
            .asString(StandardCharsets.UTF_8)
            .map(this::admit)
            .filter(message -> !isHandledAtOnce(message))
            .onBackpressureBuffer(MOST_WAITING_COMMANDS)
            .publishOn(Schedulers.boundedElastic(), 1)
            .doOnNext(commands::execute)
            .then();
    Mono<Void> diagramUpdates =
        Flux.combineLatest(context.live().states(), toggles.asFlux(), (state, toggled) -> toggled)
            .onBackpressureLatest()
            .publishOn(Schedulers.boundedElastic(), 1)
            .doOnNext(toggled -> outbox.put("graph", diagram(toggled)))
            .then();
    Mono<Void> frameUpdates =
        context
            .player()
            .snapshots()
            .filter(snapshot -> isAsked.getAndSet(false))
            .concatMap(
                snapshot -> {
                  FrameMessage.put(snapshot, context, visible, outbox);
                  context.costs().put(this);
                  return out.sendObject(Flux.fromIterable(outbox.takeAll()).map(Supplier::get))
                      .then();
                },
                0)
            .then();
    context.previews().add(this);
    return Mono.firstWithSignal(incoming, diagramUpdates, frameUpdates)
        .onErrorResume(
            failure ->
                out.sendClose(
                    POLICY_VIOLATION, "the message was too large, too frequent or not understood"))
        .doFinally(
            signal -> {
              context.previews().remove(this);
              context.costs().setWanted(this, false);
            });
  }

  private Map<String, Object> diagram(Set<String> toggled) {
    return DiagramMessage.of(context.live().state(), context.player().program(), toggled, layout);
  }

  private PageMessage admit(String text) {
    long now = System.nanoTime();
    if (now - secondStart > TimeUnit.SECONDS.toNanos(1) || messagesThisSecond == 0) {
      secondStart = now;
      messagesThisSecond = 0;
    }
    if (++messagesThisSecond > MOST_MESSAGES_A_SECOND) {
      throw new IllegalStateException("too many messages");
    }
    return PageMessage.parse(text);
  }

  /** These are quick, and must not wait behind an edit that is compiling. */
  private boolean isHandledAtOnce(PageMessage message) {
    switch (message.text("type")) {
      case "pull" -> isAsked.set(true);
      case "interest" -> visible = VisiblePorts.of(message);
      case "camera" -> camera = FreeCamera.of(message);
      case "costs" -> context.costs().setWanted(this, message.flag("isOn"));
      case "toggled" -> toggles.tryEmitNext(Set.copyOf(message.texts("ids")));
      default -> {
        return false;
      }
    }
    return true;
  }
}
