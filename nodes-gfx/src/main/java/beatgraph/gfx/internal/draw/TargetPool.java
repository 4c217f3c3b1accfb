package beatgraph.gfx.internal.draw;

import static org.lwjgl.opengl.GL30C.GL_RGBA16F;

import java.util.ArrayDeque;
import java.util.Deque;

/** Half-float targets of the frame's size, lent out from a picture's drawing to its last use. */
final class TargetPool {
  private static final long KEPT_BYTES = 256L << 20;
  private static final int BYTES_PER_PIXEL = 8;
  private static final int LEAST_KEPT = 4;

  private final int width;
  private final int height;
  private final Deque<Target> free = new ArrayDeque<>();
  private int size;

  TargetPool(int width, int height) {
    this.width = width;
    this.height = height;
  }

  Target take() {
    if (!free.isEmpty()) {
      return free.pop();
    }
    Target target = Target.create(GL_RGBA16F, width, height);
    size++;
    return target;
  }

  void giveBack(Target target) {
    free.push(target);
  }

  /** Returns whether there is memory to spare for keeping a still picture. */
  boolean hasRoom() {
    return size - free.size()
        <= Math.max(LEAST_KEPT, KEPT_BYTES / BYTES_PER_PIXEL / width / height);
  }

  /** Deletes the targets that are not lent out. */
  void trim() {
    size -= free.size();
    free.forEach(Target::delete);
    free.clear();
  }

  int size() {
    return size;
  }
}
