/** The nodes of a 3D scene. */
@NullMarked
package beatgraph.gfx.space;

import org.jspecify.annotations.NullMarked;
