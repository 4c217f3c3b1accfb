/** Reads Wavefront OBJ and MTL files. */
@NullMarked
package beatgraph.gfx.internal.obj;

import org.jspecify.annotations.NullMarked;
