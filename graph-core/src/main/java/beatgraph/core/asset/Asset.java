package beatgraph.core.asset;

import java.io.IOException;
import java.lang.ref.Reference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Content that stays compressed until it is needed. A node hands it to {@link
 * beatgraph.core.node.Setup#use}, and the runtime decodes it ahead of that node's clip and drops it
 * afterwards. Results never depend on that timing: whoever comes too early decodes it, or waits.
 */
public final class Asset<T> {
  /** Makes the content, which must be the same each time. */
  @FunctionalInterface
  public interface Decoder<T> {
    /**
     * Decodes.
     *
     * @throws IOException with a message that gives the cause
     */
    T decode() throws IOException;
  }

  private final Decoder<T> decoder;
  private final Consumer<T> disposer;
  private volatile @Nullable T content;
  private @Nullable IOException failure;

  /** Creates an asset. The disposer frees what the decoder took outside the heap. */
  public Asset(Decoder<T> decoder, Consumer<T> disposer) {
    this.decoder = decoder;
    this.disposer = disposer;
  }

  /** Returns whether the content is at hand. This neither allocates nor locks. */
  public boolean isDecoded() {
    return content != null;
  }

  /** Decodes the content unless it is at hand. What has failed once is not tried again. */
  public void decode() throws IOException {
    lend(unread -> {});
  }

  /** Lends the content for the length of a call, during which it is not dropped. */
  public synchronized void lend(Consumer<T> reader) throws IOException {
    if (failure != null) {
      throw failure;
    }
    T decoded = content;
    try {
      if (decoded == null) {
        decoded = decoder.decode();
        content = decoded;
      }
    } catch (IOException damaged) {
      failure = damaged;
      throw damaged;
    }
    try {
      reader.accept(decoded);
    } finally {
      Reference.reachabilityFence(decoded);
    }
  }

  /** Frees the content. It is decoded again if it is needed again. */
  public synchronized void drop() {
    T decoded = content;
    content = null;
    if (decoded != null) {
      disposer.accept(decoded);
    }
  }
}
