package beatgraph.gfx.internal.pass;

import beatgraph.core.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * GLSL that defines {@code vec4 effect(vec4 pixel, vec2 uv)}, and leaves its uniforms undeclared.
 * Several can be fused into one shader.
 *
 * @param text the file's text, as {@link Glsl#withoutComments} leaves it
 * @param words every identifier in the text
 */
public record Snippet(String file, String text, Set<String> words) implements Code {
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
    try (InputStream in = owner.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalStateException("no resource " + resource + " beside " + owner.getName());
      }
      String written = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      String text = Glsl.withoutComments(TextFile.of(resource, written).text());
      return new Snippet(
          resource,
          text,
          Glsl.tokens(text).stream().map(Glsl.Token::text).collect(Collectors.toUnmodifiableSet()));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Snippet that && file.equals(that.file) && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
