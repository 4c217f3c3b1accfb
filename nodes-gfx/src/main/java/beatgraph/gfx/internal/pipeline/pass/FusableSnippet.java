package beatgraph.gfx.internal.pipeline.pass;

import beatgraph.gfx.internal.glsl.GlslScanner;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.glsl.ShaderLibrary;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * GLSL that defines {@code vec4 effect(vec4 pixel, vec2 uv)}, and leaves its uniforms undeclared.
 * Several can be fused into one shader.
 *
 * @param words every identifier in the text
 */
public record FusableSnippet(GlslSource source, Set<String> words) implements PassCode {
  private static final ClassValue<Map<String, FusableSnippet>> LOADED =
      new ClassValue<>() {
        @Override
        protected Map<String, FusableSnippet> computeValue(Class<?> owner) {
          return new ConcurrentHashMap<>();
        }
      };

  /** Returns the snippet in a resource beside a class, which is read only once. */
  public static FusableSnippet load(Class<?> owner, String resource) {
    return LOADED.get(owner).computeIfAbsent(resource, name -> read(owner, name));
  }

  private static FusableSnippet read(Class<?> owner, String resource) {
    GlslSource source = ShaderLibrary.link(GlslSource.ofResource(owner, resource), Set.of("TAU"));
    return new FusableSnippet(
        source,
        GlslScanner.tokens(source.text()).stream()
            .map(GlslScanner.GlslToken::text)
            .collect(Collectors.toUnmodifiableSet()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof FusableSnippet that && source.equals(that.source));
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }
}
