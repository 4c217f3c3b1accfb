/** The 3D scene graph. Nodes write it; the renderer and the physics read it. */
@NullMarked
package beatgraph.gfx.internal.scene.graph;

import org.jspecify.annotations.NullMarked;
