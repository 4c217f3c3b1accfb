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

/** What Spark runs on an executor for each part: it borrows a {@link Slot}, or opens one. */
final class DrawTask extends AbstractFunction1<Iterator<Part>, Drawn> implements Serializable {
  /** By the id of the order's broadcast. */
  private static final Map<Long, Deque<Slot>> IDLE = new ConcurrentHashMap<>();

  private static final Queue<Slot> OPEN = new ConcurrentLinkedQueue<>();

  private final Broadcast<Order> order;

  DrawTask(Broadcast<Order> order) {
    this.order = order;
  }

  @Override
  public Drawn apply(Iterator<Part> partition) {
    Deque<Slot> idle = IDLE.computeIfAbsent(order.id(), id -> new ConcurrentLinkedDeque<>());
    try {
      Slot slot = idle.poll();
      if (slot == null) {
        slot = new Slot(order.value());
        OPEN.add(slot);
      }
      Drawn drawn = drawOrClose(slot, partition.next());
      idle.push(slot);
      return drawn;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A slot that has failed is in no known state, so Spark's next try gets a new one. */
  private static Drawn drawOrClose(Slot slot, Part part) throws IOException {
    try {
      return slot.draw(part, TaskContext.get()::isInterrupted);
    } catch (IOException failure) {
      if (OPEN.remove(slot)) {
        slot.close();
      }
      throw failure;
    }
  }

  /** Closes the slots of this process. Those of other executors end with theirs. */
  static void closeSlots() {
    IDLE.clear();
    for (Slot slot = OPEN.poll(); slot != null; slot = OPEN.poll()) {
      slot.close();
    }
  }
}
