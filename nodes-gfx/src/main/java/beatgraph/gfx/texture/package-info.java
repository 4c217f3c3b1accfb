/** Procedural textures. While their inputs stand still, they are drawn once. */
@NullMarked
package beatgraph.gfx.texture;

import org.jspecify.annotations.NullMarked;
