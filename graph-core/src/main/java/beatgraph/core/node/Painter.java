package beatgraph.core.node;

import beatgraph.core.graph.Problem;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Draws pictures at one size. It belongs to the thread that opened it. */
public interface Painter extends AutoCloseable {
  /** Opens painters that need no display. It is found through {@link ServiceLoader}. */
  interface Provider {
    /**
     * Opens a painter.
     *
     * @throws GraphException if there is nothing to draw with; the message says what to install
     */
    Painter open(int width, int height);
  }

  /** Opens a painter from the first provider on the class path. */
  static Painter open(int width, int height) {
    return ServiceLoader.load(Provider.class)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("drawing needs nodes-gfx on the class path"))
        .open(width, height);
  }

  /** Gets ready to draw these pictures, compiling their shaders, and returns all problems found. */
  List<Problem> prepare(List<Picture> pictures);

  /**
   * Draws a picture and reads it back. A shader that does not compile gives transparent black. A
   * picture with feedback first replays the frames that this painter has not drawn.
   *
   * @param picture null draws transparent black
   * @param rgba four values a pixel, sRGB with straight alpha, rows from the top
   */
  void read(@Nullable Picture picture, float[] rgba);

  /**
   * Lets go of the pictures drawn so far, each of which holds its whole graph. Their shaders stay
   * for the pictures that follow. Call it after an edit, unless {@link #prepare} is called.
   */
  default void forget() {}

  @Override
  void close();
}
