package beatgraph.viewer;

import beatgraph.files.NodeReference;
import java.nio.charset.StandardCharsets;
import java.util.List;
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
 * One page's conversation. The page pulls: it asks for a frame when it has drawn the last, and gets
 * the latest values with all else that waits. So a slow or hidden page costs nothing.
 */
final class Session {
  static final int MOST_MESSAGE_BYTES = 256 << 10;

  private static final int MOST_MESSAGES_A_SECOND = 1000;
  private static final int MOST_WAITING_COMMANDS = 256;
  private static final int POLICY_VIOLATION = 1008;

  final Outbox outbox = new Outbox();
  volatile Interest interest = Interest.NONE;

  private final Studio studio;
  private final Commands commands;
  private final Layout layout = new Layout();
  private final AtomicBoolean isAsked = new AtomicBoolean();
  private final Sinks.Many<Set<String>> toggles = Sinks.many().replay().latestOrDefault(Set.of());
  private long secondStart;
  private int messagesThisSecond;

  Session(Studio studio) {
    this.studio = studio;
    commands = new Commands(studio, outbox);
  }

  Mono<Void> run(WebsocketInbound in, WebsocketOutbound out) {
    List<Map<String, Object>> types =
        studio.player().program().types().all().stream().map(NodeReference::data).toList();
    outbox.put("catalogue", Map.of("type", "catalogue", "types", types));
    Mono<Void> hearing =
        in.aggregateFrames(MOST_MESSAGE_BYTES)
            .receive()
            .asString(StandardCharsets.UTF_8)
            .map(this::admit)
            .filter(message -> !isHandledAtOnce(message))
            .onBackpressureBuffer(MOST_WAITING_COMMANDS)
            .publishOn(Schedulers.boundedElastic(), 1)
            .doOnNext(commands::obey)
            .then();
    Mono<Void> describing =
        Flux.combineLatest(studio.live().states(), toggles.asFlux(), (state, toggled) -> toggled)
            .onBackpressureLatest()
            .publishOn(Schedulers.boundedElastic(), 1)
            .doOnNext(toggled -> outbox.put("graph", Description.of(studio, toggled, layout)))
            .then();
    Mono<Void> telling =
        studio
            .player()
            .snapshots()
            .filter(snapshot -> isAsked.getAndSet(false))
            .concatMap(
                snapshot -> {
                  Samples.put(snapshot, studio, interest, outbox);
                  studio.costs().put(this);
                  return out.sendObject(Flux.fromIterable(outbox.takeAll()).map(Supplier::get))
                      .then();
                },
                0)
            .then();
    studio.previews().add(this);
    return Mono.firstWithSignal(hearing, describing, telling)
        .onErrorResume(
            failure ->
                out.sendClose(
                    POLICY_VIOLATION, "the message was too large, too frequent or not understood"))
        .doFinally(
            signal -> {
              studio.previews().remove(this);
              studio.costs().setWanted(this, false);
            });
  }

  private Message admit(String text) {
    long now = System.nanoTime();
    if (now - secondStart > TimeUnit.SECONDS.toNanos(1) || messagesThisSecond == 0) {
      secondStart = now;
      messagesThisSecond = 0;
    }
    if (++messagesThisSecond > MOST_MESSAGES_A_SECOND) {
      throw new IllegalStateException("too many messages");
    }
    return Message.parse(text);
  }

  /** These are quick, and must not wait behind an edit that is compiling. */
  private boolean isHandledAtOnce(Message message) {
    switch (message.text("type")) {
      case "pull" -> isAsked.set(true);
      case "interest" -> interest = Interest.of(message);
      case "costs" -> studio.costs().setWanted(this, message.flag("isOn"));
      case "toggled" -> toggles.tryEmitNext(Set.copyOf(message.texts("ids")));
      default -> {
        return false;
      }
    }
    return true;
  }
}
