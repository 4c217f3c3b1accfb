/** Procedural textures. While their inputs stand still, they are drawn once. */
@NullMarked
package beatgraph.gfx.internal.effects.texture;

import org.jspecify.annotations.NullMarked;
