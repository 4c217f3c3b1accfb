/** What a model file holds, whatever its format, and how that becomes part of a scene graph. */
@NullMarked
package beatgraph.gfx.internal.scene.model;

import org.jspecify.annotations.NullMarked;
