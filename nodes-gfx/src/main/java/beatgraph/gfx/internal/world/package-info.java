/** What a 3D scene holds and where it is. Nodes write it; the renderer and the physics read it. */
@NullMarked
package beatgraph.gfx.internal.world;

import org.jspecify.annotations.NullMarked;
