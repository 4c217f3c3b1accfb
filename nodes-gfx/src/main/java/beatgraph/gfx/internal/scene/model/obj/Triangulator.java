package beatgraph.gfx.internal.scene.model.obj;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Triangulates a face, by ear clipping if it is concave. */
final class Triangulator {
  private final List<Vector3d> corners = new ArrayList<>();
  private final Vector3d area = new Vector3d();
  private final Vector3d side = new Vector3d();
  private final Vector3d other = new Vector3d();
  private int size;

  void clear() {
    size = 0;
    area.zero();
  }

  void add(double x, double y, double z) {
    if (size == corners.size()) {
      corners.add(new Vector3d());
    }
    corners.get(size++).set(x, y, z);
    if (size > 2) {
      area.add(cross(0, size - 2, size - 1));
    }
  }

  /** Returns its normal, as long as twice its area. */
  Vector3d area() {
    return area;
  }

  /** Emits three corners for each triangle, with the face's winding. */
  void triangulate(IntConsumer into) {
    int[] reflex =
        size == 3
            ? null
            : IntStream.range(0, size)
                .filter(i -> turn((i + size - 1) % size, i, (i + 1) % size) < 0)
                .toArray();
    if (reflex == null || reflex.length == 0) {
      for (int i = 2; i < size; i++) {
        emit(into, 0, i - 1, i);
      }
    } else {
      clipEars(reflex, into);
    }
  }

  private void clipEars(int[] reflex, IntConsumer into) {
    int[] next = IntStream.range(0, size).map(i -> (i + 1) % size).toArray();
    int before = 0;
    int misses = 0;
    for (int left = size; left > 2; ) {
      int tip = next[before];
      // A self-intersecting face may have no ear. The rest of it is then clipped in order.
      if (misses > left || isEar(before, tip, next[tip], reflex)) {
        emit(into, before, tip, next[tip]);
        next[before] = next[tip];
        misses = misses > left ? misses : 0;
        left--;
      } else {
        before = tip;
        misses++;
      }
    }
  }

  /** Only a reflex corner can lie within an ear. */
  private boolean isEar(int a, int b, int c, int[] reflex) {
    if (turn(a, b, c) < 0) {
      return false;
    }
    for (int inward : reflex) {
      Vector3d point = corners.get(inward);
      boolean isOwn =
          point.equals(corners.get(a))
              || point.equals(corners.get(b))
              || point.equals(corners.get(c));
      if (!isOwn && turn(a, b, inward) >= 0 && turn(b, c, inward) >= 0 && turn(c, a, inward) >= 0) {
        return false;
      }
    }
    return true;
  }

  private double turn(int a, int b, int c) {
    return cross(a, b, c).dot(area);
  }

  private Vector3d cross(int a, int b, int c) {
    return corners
        .get(b)
        .sub(corners.get(a), side)
        .cross(corners.get(c).sub(corners.get(a), other));
  }

  private static void emit(IntConsumer into, int a, int b, int c) {
    into.accept(a);
    into.accept(b);
    into.accept(c);
  }
}
