package beatgraph.gfx.internal.pass;

import beatgraph.gfx.internal.glsl.Glsl;
import beatgraph.gfx.internal.glsl.Library;
import beatgraph.gfx.internal.glsl.Listing;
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
public record Snippet(Listing listing, Set<String> words) implements Code {
  private static final ClassValue<Map<String, Snippet>> LOADED =
      new ClassValue<>() {
        @Override
        protected Map<String, Snippet> computeValue(Class<?> owner) {
          return new ConcurrentHashMap<>();
        }
      };

  /** Returns the snippet in a resource beside a class, which is read only once. */
  public static Snippet load(Class<?> owner, String resource) {
    return LOADED.get(owner).computeIfAbsent(resource, name -> read(owner, name));
  }

  private static Snippet read(Class<?> owner, String resource) {
    Listing listing = Library.link(Listing.ofResource(owner, resource), Set.of("TAU"));
    return new Snippet(
        listing,
        Glsl.tokens(listing.text()).stream()
            .map(Glsl.Token::text)
            .collect(Collectors.toUnmodifiableSet()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Snippet that && listing.equals(that.listing));
  }

  @Override
  public int hashCode() {
    return listing.hashCode();
  }
}
