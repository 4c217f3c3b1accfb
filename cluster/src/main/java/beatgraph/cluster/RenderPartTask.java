package beatgraph.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Deque;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/**
 * What Spark runs on an executor for each part: it borrows a {@link PartRenderer}, or opens one.
 */
final class RenderPartTask extends AbstractFunction1<Iterator<FrameRange>, RenderedPart>
    implements Serializable {
  /** By the id of the request's broadcast. */
  private static final Map<Long, Deque<PartRenderer>> IDLE = new ConcurrentHashMap<>();

  private static final Queue<PartRenderer> OPEN = new ConcurrentLinkedQueue<>();

  private final Broadcast<RenderRequest> renderRequest;

  RenderPartTask(Broadcast<RenderRequest> renderRequest) {
    this.renderRequest = renderRequest;
  }

  @Override
  public RenderedPart apply(Iterator<FrameRange> partition) {
    Deque<PartRenderer> idle =
        IDLE.computeIfAbsent(renderRequest.id(), id -> new ConcurrentLinkedDeque<>());
    try {
      PartRenderer partRenderer = idle.poll();
      if (partRenderer == null) {
        partRenderer = new PartRenderer(renderRequest.value());
        OPEN.add(partRenderer);
      }
      RenderedPart rendered = drawOrClose(partRenderer, partition.next());
      idle.push(partRenderer);
      return rendered;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A renderer that has failed is in no known state, so Spark's next try gets a new one. */
  private static RenderedPart drawOrClose(PartRenderer partRenderer, FrameRange part)
      throws IOException {
    try {
      return partRenderer.draw(part, TaskContext.get()::isInterrupted);
    } catch (IOException failure) {
      if (OPEN.remove(partRenderer)) {
        partRenderer.close();
      }
      throw failure;
    }
  }

  /** Closes the renderers of this process. Those of other executors end with theirs. */
  static void closeRenderers() {
    IDLE.clear();
    for (PartRenderer partRenderer = OPEN.poll();
        partRenderer != null;
        partRenderer = OPEN.poll()) {
      partRenderer.close();
    }
  }
}
