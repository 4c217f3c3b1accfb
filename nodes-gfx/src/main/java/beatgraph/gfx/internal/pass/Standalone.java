package beatgraph.gfx.internal.pass;

/**
 * A whole fragment shader, which is never fused with another.
 *
 * @param text the file's text, as {@link Glsl#withoutComments} leaves it
 */
public record Standalone(String file, String text) implements Code {}
