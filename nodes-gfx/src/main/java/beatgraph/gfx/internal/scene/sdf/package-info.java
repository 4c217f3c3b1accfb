/** Distance fields: their solids and combinations, as GLSL and as Java. */
@NullMarked
package beatgraph.gfx.internal.scene.sdf;

import org.jspecify.annotations.NullMarked;
