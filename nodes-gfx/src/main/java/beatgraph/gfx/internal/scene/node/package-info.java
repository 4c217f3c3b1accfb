/** The nodes of a 3D scene. */
@NullMarked
package beatgraph.gfx.internal.scene.node;

import org.jspecify.annotations.NullMarked;
