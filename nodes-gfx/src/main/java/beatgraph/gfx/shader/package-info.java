/** The user's own shaders. */
@NullMarked
package beatgraph.gfx.shader;

import org.jspecify.annotations.NullMarked;
