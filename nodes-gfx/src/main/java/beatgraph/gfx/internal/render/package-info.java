/** Draws a 3D stage: surfaces first, then what shades them, then the light, then smooth edges. */
@NullMarked
package beatgraph.gfx.internal.render;

import org.jspecify.annotations.NullMarked;
