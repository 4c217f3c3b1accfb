/** The user's own shaders. */
@NullMarked
package beatgraph.gfx.internal.nodes.shader;

import org.jspecify.annotations.NullMarked;
