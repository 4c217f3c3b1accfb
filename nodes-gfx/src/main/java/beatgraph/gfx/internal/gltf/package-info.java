/** Reads glTF 2.0 files. */
@NullMarked
package beatgraph.gfx.internal.gltf;

import org.jspecify.annotations.NullMarked;
