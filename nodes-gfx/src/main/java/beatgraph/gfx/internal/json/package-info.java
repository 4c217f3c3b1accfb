/** The JSON within shaders and models. */
@NullMarked
package beatgraph.gfx.internal.json;

import org.jspecify.annotations.NullMarked;
