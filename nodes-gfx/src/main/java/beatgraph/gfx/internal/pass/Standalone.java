package beatgraph.gfx.internal.pass;

import beatgraph.gfx.internal.glsl.Library;
import beatgraph.gfx.internal.glsl.Listing;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whole shaders, from their version lines on, which are never fused with others.
 *
 * @param vertex makes quads, of six vertices each; null fills the frame and gives {@code uv}
 */
public record Standalone(Listing fragment, @Nullable Listing vertex, Overlap overlap)
    implements Code {

  /** What happens where quads overlap. */
  public enum Overlap {
    REPLACE,
    ADD,
    /** The greatest red, green and blue stay, and alpha adds up. */
    GREATEST
  }

  /** Returns the shaders in one resource, which tells them apart by {@code #ifdef VERTEX}. */
  public static Standalone load(Class<?> owner, String resource, Overlap overlap) {
    Listing both = Library.link(Listing.ofResource(owner, resource), Set.of());
    String version = "#version 330 core\n";
    String corner =
        """
        #define VERTEX
        #define QUAD (gl_VertexID / 6)
        #define CORNER vec2((0x32 >> gl_VertexID % 6) & 1, (0x2c >> gl_VertexID % 6) & 1)
        """;
    return new Standalone(
        Listing.join(List.of(Listing.generated(version, resource), both)),
        Listing.join(List.of(Listing.generated(version + corner, resource), both)),
        overlap);
  }
}
