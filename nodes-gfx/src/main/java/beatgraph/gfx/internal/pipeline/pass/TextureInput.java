package beatgraph.gfx.internal.pipeline.pass;

import beatgraph.core.node.Picture;
import beatgraph.gfx.internal.image.Bitmap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A {@code sampler2D}, which reads one of: a picture, a bitmap, a data texture, or a node texture's
 * last frame.
 *
 * @param repeats whether it wraps around at the edges, and does not clamp
 */
public record TextureInput(
    String name,
    Supplier<@Nullable Picture> picture,
    @Nullable Bitmap bitmap,
    @Nullable DataTexture table,
    @Nullable NodeTexture lastFrame,
    boolean repeats) {

  /** Returns a sampler of a picture, with straight alpha. */
  public static TextureInput of(String name, Supplier<@Nullable Picture> picture) {
    return new TextureInput(name, picture, null, null, null, false);
  }

  /** Returns a sampler of a picture that is tiled. */
  public static TextureInput ofTiled(String name, Supplier<@Nullable Picture> picture) {
    return new TextureInput(name, picture, null, null, null, true);
  }

  /** Returns a sampler of a bitmap: top row first, with mipmaps and premultiplied alpha. */
  public static TextureInput ofBitmap(String name, Bitmap bitmap) {
    return new TextureInput(name, Pass.NOTHING, bitmap, null, null, false);
  }

  /** Returns a sampler of a data texture. */
  public static TextureInput ofTable(String name, DataTexture table) {
    return new TextureInput(name, Pass.NOTHING, null, table, null, false);
  }

  /** Returns a sampler of a node texture's last frame, which starts as transparent black. */
  public static TextureInput ofLastFrame(String name, NodeTexture nodeTexture) {
    return new TextureInput(name, Pass.NOTHING, null, null, nodeTexture, false);
  }

  /** Returns whether its content can change even if no input picture does. */
  public boolean isLive() {
    return table != null || lastFrame != null;
  }

  /** Returns the same under another name. */
  public TextureInput named(String other) {
    return new TextureInput(other, picture, bitmap, table, lastFrame, repeats);
  }
}
