/** The nodes of a 3D scene. */
@NullMarked
package beatgraph.gfx.internal.nodes.space;

import org.jspecify.annotations.NullMarked;
