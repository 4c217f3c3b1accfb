package beatgraph.gfx.internal.pass;

import beatgraph.core.node.Picture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A {@code sampler2D}, which reads a picture or else a bitmap. */
public record Sampler(String name, Supplier<@Nullable Picture> picture, @Nullable Bitmap bitmap) {
  /** Returns a sampler of a picture: as large as the frame, with straight alpha. */
  public static Sampler of(String name, Supplier<@Nullable Picture> picture) {
    return new Sampler(name, picture, null);
  }

  /** Returns a sampler of a bitmap: top row first, with mipmaps and premultiplied alpha. */
  public static Sampler ofBitmap(String name, Bitmap bitmap) {
    return new Sampler(name, Pass.NOTHING, bitmap);
  }
}
