package beatgraph.gfx.internal.pipeline.pass;

import beatgraph.core.node.Past;
import org.jspecify.annotations.Nullable;

/**
 * A texture that belongs to one node, and is exactly as large as the pass that draws it.
 *
 * @param owner the node's id, under which a painter keeps the texture through edits
 * @param isFloat whether it has 32 bits a channel, and not 16
 * @param past non-null if the last frame is kept, for {@link TextureInput#ofLastFrame}
 */
public record NodeTexture(String owner, String name, boolean isFloat, @Nullable Past past) {}
