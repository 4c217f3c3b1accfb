package beatgraph.gfx.internal.pass;

import beatgraph.core.node.Picture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A {@code sampler2D}, which reads one of: a picture, a bitmap, a table, or a sheet's last frame.
 *
 * @param repeats whether it wraps around at the edges, and does not clamp
 */
public record Sampler(
    String name,
    Supplier<@Nullable Picture> picture,
    @Nullable Bitmap bitmap,
    @Nullable Table table,
    @Nullable Sheet lastFrame,
    boolean repeats) {

  /** Returns a sampler of a picture, with straight alpha. */
  public static Sampler of(String name, Supplier<@Nullable Picture> picture) {
    return new Sampler(name, picture, null, null, null, false);
  }

  /** Returns a sampler of a picture that is tiled. */
  public static Sampler ofTiled(String name, Supplier<@Nullable Picture> picture) {
    return new Sampler(name, picture, null, null, null, true);
  }

  /** Returns a sampler of a bitmap: top row first, with mipmaps and premultiplied alpha. */
  public static Sampler ofBitmap(String name, Bitmap bitmap) {
    return new Sampler(name, Pass.NOTHING, bitmap, null, null, false);
  }

  /** Returns a sampler of a table. */
  public static Sampler ofTable(String name, Table table) {
    return new Sampler(name, Pass.NOTHING, null, table, null, false);
  }

  /** Returns a sampler of what was drawn into a sheet a frame ago; at first, transparent black. */
  public static Sampler ofLastFrame(String name, Sheet sheet) {
    return new Sampler(name, Pass.NOTHING, null, null, sheet, false);
  }

  /** Returns whether what it reads can change with no picture changing. */
  public boolean isLive() {
    return table != null || lastFrame != null;
  }

  /** Returns the same under another name. */
  public Sampler named(String other) {
    return new Sampler(other, picture, bitmap, table, lastFrame, repeats);
  }
}
