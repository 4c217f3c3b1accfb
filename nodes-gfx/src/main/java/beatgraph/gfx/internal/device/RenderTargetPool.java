package beatgraph.gfx.internal.device;

import static org.lwjgl.opengl.GL30C.GL_RGBA16F;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A pool of frame-sized half-float targets. A picture holds one from its draw call to its last
 * read.
 */
public final class RenderTargetPool {
  private static final long KEPT_BYTES = 256L << 20;
  private static final int BYTES_PER_PIXEL = 8;
  private static final int LEAST_KEPT = 4;

  private final int width;
  private final int height;
  private final Deque<RenderTarget> free = new ArrayDeque<>();
  private int size;

  public RenderTargetPool(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public RenderTarget acquire() {
    if (!free.isEmpty()) {
      return free.pop();
    }
    RenderTarget target = RenderTarget.create(GL_RGBA16F, width, height);
    size++;
    return target;
  }

  public void release(RenderTarget target) {
    free.push(target);
  }

  /** Returns whether there is memory to spare for caching an unchanged picture. */
  public boolean hasRoom() {
    return size - free.size()
        <= Math.max(LEAST_KEPT, KEPT_BYTES / BYTES_PER_PIXEL / width / height);
  }

  /** Deletes the targets that are not in use. */
  public void trim() {
    size -= free.size();
    free.forEach(RenderTarget::delete);
    free.clear();
  }

  public int size() {
    return size;
  }
}
