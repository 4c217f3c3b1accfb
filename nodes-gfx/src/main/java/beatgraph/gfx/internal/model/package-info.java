/** What a model file holds, whatever its format, and how that becomes things in a scene. */
@NullMarked
package beatgraph.gfx.internal.model;

import org.jspecify.annotations.NullMarked;
