/** Reads Wavefront OBJ and MTL files. */
@NullMarked
package beatgraph.gfx.internal.scene.model.obj;

import org.jspecify.annotations.NullMarked;
