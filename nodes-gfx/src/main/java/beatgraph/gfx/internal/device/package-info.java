/** The OpenGL device: contexts, render targets and compile logs. */
@NullMarked
package beatgraph.gfx.internal.device;

import org.jspecify.annotations.NullMarked;
