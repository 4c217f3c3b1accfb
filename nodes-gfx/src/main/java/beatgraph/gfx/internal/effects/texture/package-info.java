/** Procedural textures. They are redrawn only when an input changes. */
@NullMarked
package beatgraph.gfx.internal.effects.texture;

import org.jspecify.annotations.NullMarked;
