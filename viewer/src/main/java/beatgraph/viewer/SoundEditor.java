package beatgraph.viewer;

import beatgraph.core.graph.GraphException;
import beatgraph.core.internal.text.Messages;
import beatgraph.viewer.internal.http.PageMessage;
import beatgraph.viewer.internal.http.PageServer;
import beatgraph.viewer.internal.sound.SoundEditorCommands;
import beatgraph.viewer.internal.sound.SoundFolder;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;

/** Serves the page that draws strokes over a sound, on the loopback interface only. */
public final class SoundEditor implements AutoCloseable {
  private static final int MOST_REQUEST_BYTES = 1 << 20;
  private static final int MOST_WAITING = 32;

  private final Scheduler worker =
      Schedulers.newBoundedElastic(1, MOST_WAITING, "sound-editor", 60, true);
  private final SoundEditorCommands commands;
  private final PageServer pageServer;

  /**
   * Starts to serve.
   *
   * @param folder the only one whose files it reads and writes
   * @param first the name of the file to start with; empty for a blank drawing
   * @param port 0 picks a free one
   * @throws GraphException if that file cannot be edited
   * @throws IOException if the port is taken
   */
  public SoundEditor(Path folder, String first, int port) throws IOException {
    commands = new SoundEditorCommands(new SoundFolder(folder, first));
    commands.open(first);
    pageServer = new PageServer(port, "sound/index.html", this::answer);
  }

  /** Returns the page's address, with its token. */
  public String url() {
    return pageServer.url();
  }

  @Override
  public void close() {
    pageServer.close();
    worker.dispose();
  }

  private Publisher<Void> answer(HttpServerRequest request, HttpServerResponse response) {
    String path = PageServer.pathOf(request);
    String length = request.requestHeaders().get("Content-Length", "");
    if (!path.startsWith("/api/")) {
      return PageServer.send(response, "text/plain", Mono.empty());
    } else if (!request.method().equals(HttpMethod.POST)) {
      return PageServer.refuse(
          response, HttpResponseStatus.METHOD_NOT_ALLOWED, "Only POST is served.");
    } else if (!length.matches("\\d{1,9}") || Integer.parseInt(length) > MOST_REQUEST_BYTES) {
      return PageServer.refuse(
          response,
          HttpResponseStatus.REQUEST_ENTITY_TOO_LARGE,
          "A request states its length, which is at most 1 MiB.");
    }
    String command = path.substring("/api/".length());
    return request
        .receive()
        .aggregate()
        .asString(StandardCharsets.UTF_8)
        .defaultIfEmpty("{}")
        .flatMap(
            text ->
                Mono.fromCallable(() -> commands.execute(command, PageMessage.parse(text)))
                    .subscribeOn(worker))
        .flatMap(
            bytes ->
                response
                    .header("Content-Type", "application/octet-stream")
                    .sendByteArray(Mono.just(bytes))
                    .then())
        .onErrorResume(
            failure -> !response.hasSentHeaders(),
            failure ->
                PageServer.refuse(response, HttpResponseStatus.BAD_REQUEST, causeOf(failure)));
  }

  private static String causeOf(Throwable failure) {
    if (failure instanceof GraphException bad) {
      return bad.problems().stream()
          .map(
              problem ->
                  problem.position().file().equals("message")
                      ? problem.message()
                      : problem.toString())
          .collect(Collectors.joining("\n"));
    }
    return failure instanceof IOException io
        ? Messages.cause(io)
        : String.valueOf(failure.getMessage());
  }
}
