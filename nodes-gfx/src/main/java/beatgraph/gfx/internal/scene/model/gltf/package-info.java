/** Reads glTF 2.0 files. */
@NullMarked
package beatgraph.gfx.internal.scene.model.gltf;

import org.jspecify.annotations.NullMarked;
