package beatgraph.viewer.internal.session;

import beatgraph.files.Json;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What waits for a page to ask for it. A newer message takes the place of an older one on the same
 * subject, so a page that has stalled holds a bounded amount. Any thread may call it.
 */
final class Outbox {
  private static final int MOST_SUBJECTS = 256;

  private final Map<String, Supplier<WebSocketFrame>> waiting = new LinkedHashMap<>();

  void put(String subject, Map<String, ?> message) {
    put(subject, () -> new TextWebSocketFrame(Json.write(message)));
  }

  /** Sends the header's length, the header padded to four bytes, then the payload. */
  void put(String subject, Map<String, ?> header, byte[] payload) {
    put(
        subject,
        () -> {
          byte[] json = Json.write(header).getBytes(StandardCharsets.UTF_8);
          ByteBuffer head =
              ByteBuffer.allocate(4 + (json.length + 3) / 4 * 4).putInt(json.length).put(json);
          return new BinaryWebSocketFrame(Unpooled.wrappedBuffer(head.array(), payload));
        });
  }

  private synchronized void put(String subject, Supplier<WebSocketFrame> message) {
    if (waiting.remove(subject) != null
        || waiting.size() < MOST_SUBJECTS
        || subject.equals("frame")) {
      waiting.put(subject, message);
    }
  }

  synchronized boolean holds(String subject) {
    return waiting.containsKey(subject);
  }

  synchronized List<Supplier<WebSocketFrame>> takeAll() {
    List<Supplier<WebSocketFrame>> all = List.copyOf(waiting.values());
    waiting.clear();
    return all;
  }
}
