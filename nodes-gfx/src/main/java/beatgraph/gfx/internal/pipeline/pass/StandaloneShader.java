package beatgraph.gfx.internal.pipeline.pass;

import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.glsl.ShaderLibrary;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Complete shaders, each with its own version line, which are never fused with others.
 *
 * @param vertex makes quads, of six vertices each; null fills the frame and gives {@code uv}
 */
public record StandaloneShader(
    GlslSource fragment, @Nullable GlslSource vertex, QuadBlending blending) implements PassCode {

  /** How overlapping quads are blended. */
  public enum QuadBlending {
    REPLACE,
    ADD,
    /** The maximum of red, green and blue, and the sum of alpha. */
    MAX
  }

  /** Returns the shaders in one resource, which tells them apart by {@code #ifdef VERTEX}. */
  public static StandaloneShader load(Class<?> owner, String resource, QuadBlending blending) {
    GlslSource both = ShaderLibrary.link(GlslSource.ofResource(owner, resource), Set.of());
    String version = "#version 330 core\n";
    String vertexMacros =
        """
        #define VERTEX
        #define QUAD (gl_VertexID / 6)
        #define CORNER vec2((0x32 >> gl_VertexID % 6) & 1, (0x2c >> gl_VertexID % 6) & 1)
        """;
    return new StandaloneShader(
        GlslSource.join(List.of(GlslSource.generated(version, resource), both)),
        GlslSource.join(List.of(GlslSource.generated(version + vertexMacros, resource), both)),
        blending);
  }
}
