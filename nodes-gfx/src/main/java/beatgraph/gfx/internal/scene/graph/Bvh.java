package beatgraph.gfx.internal.scene.graph;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A bounding-volume hierarchy over moving boxes. It is refitted to them, and rebuilt once its nodes
 * have grown too large. Neither allocates, and a search's result depends only on the boxes.
 */
public final class Bvh {
  private static final double MOST_SLACK = 2;

  /** Keeps rounding from making a node smaller than what it holds. */
  private static final double PADDING = 1e-9;

  private final BoundingBox[] boxes;
  private final int[] order;

  /**
   * The node over a range of {@link #order} is stored at the index where that range is split, so
   * the tree needs no links.
   */
  private final BoundingBox[] nodes;

  private double sizeWhenSorted = -1;
  private double size;

  /** Visits the nodes. */
  public interface BvhVisitor {
    void visit(BoundingBox box, int depth);
  }

  /** Creates a hierarchy, which is valid after a {@link #refit}. An empty box is never found. */
  public Bvh(BoundingBox[] boxes) {
    this.boxes = boxes;
    order = IntStream.range(0, boxes.length).toArray();
    nodes = Stream.generate(BoundingBox::new).limit(boxes.length).toArray(BoundingBox[]::new);
  }

  /** Updates the nodes after the boxes have moved. */
  public void refit() {
    if (boxes.length < 2) {
      return;
    }
    size = 0;
    fit(0, order.length);
    if (size > MOST_SLACK * sizeWhenSorted) {
      sort(0, order.length);
      size = 0;
      fit(0, order.length);
      sizeWhenSorted = size;
    }
  }

  /** Writes the indexes of the boxes that a region touches, in rising order; returns how many. */
  public int search(QueryRegion region, int[] found) {
    int count = boxes.length == 0 ? 0 : search(region, 0, order.length, found, 0);
    heapSort(found, count);
    return count;
  }

  private int search(QueryRegion region, int from, int to, int[] found, int count) {
    BoundingBox box = over(from, to);
    if (box.isEmpty() || !region.touches(box)) {
      return count;
    } else if (to - from == 1) {
      found[count] = order[from];
      return count + 1;
    }
    int middle = (from + to) >>> 1;
    return search(region, middle, to, found, search(region, from, middle, found, count));
  }

  /** Visits every node that holds more than one box. */
  public void visit(BvhVisitor visitor) {
    visit(visitor, 0, order.length, 0);
  }

  private void visit(BvhVisitor visitor, int from, int to, int depth) {
    if (to - from > 1) {
      visitor.visit(over(from, to), depth);
      visit(visitor, from, (from + to) >>> 1, depth + 1);
      visit(visitor, (from + to) >>> 1, to, depth + 1);
    }
  }

  private BoundingBox over(int from, int to) {
    return to - from == 1 ? boxes[order[from]] : nodes[(from + to) >>> 1];
  }

  private BoundingBox fit(int from, int to) {
    BoundingBox node = over(from, to);
    if (to - from > 1) {
      node.set(fit(from, (from + to) >>> 1)).add(fit((from + to) >>> 1, to));
      node.half.add(PADDING, PADDING, PADDING);
      size += node.isEmpty() || node.isEndless() ? 0 : node.half.lengthSquared();
    }
    return node;
  }

  /** Splits the range at its median, on the axis along which the centres lie farthest apart. */
  private void sort(int from, int to) {
    if (to - from <= 2) {
      return;
    }
    int widest = 0;
    double most = -1;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        low = Math.min(low, key(i, axis));
        high = Math.max(high, key(i, axis));
      }
      if (high - low > most) {
        most = high - low;
        widest = axis;
      }
    }
    int middle = (from + to) >>> 1;
    select(from, to - 1, middle, widest);
    sort(from, middle);
    sort(middle, to);
  }

  private double key(int place, int axis) {
    BoundingBox box = boxes[order[place]];
    return box.isEndless() ? 0 : box.centre.get(axis);
  }

  /** Quickselect: afterwards no key before the place is greater, and none after it is less. */
  private void select(int first, int last, int place, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = key(place, axis);
      int left = low;
      int right = high;
      while (left <= right) {
        if (key(left, axis) < pivot) {
          left++;
        } else if (key(right, axis) > pivot) {
          right--;
        } else {
          swap(order, left++, right--);
        }
      }
      low = right < place ? left : low;
      high = place < left ? right : high;
    }
  }

  /** {@code Arrays.sort} allocates for runs that are nearly in order. */
  private static void heapSort(int[] values, int count) {
    for (int i = count / 2 - 1; i >= 0; i--) {
      sink(values, i, count);
    }
    for (int end = count - 1; end > 0; end--) {
      swap(values, 0, end);
      sink(values, 0, end);
    }
  }

  private static void sink(int[] heap, int start, int end) {
    int at = start;
    while (2 * at + 1 < end) {
      int child = 2 * at + (2 * at + 2 < end && heap[2 * at + 2] > heap[2 * at + 1] ? 2 : 1);
      if (heap[at] >= heap[child]) {
        return;
      }
      swap(heap, at, child);
      at = child;
    }
  }

  private static void swap(int[] values, int a, int b) {
    int held = values[a];
    values[a] = values[b];
    values[b] = held;
  }
}
