/** Opens OpenGL contexts. Not for use outside this module. */
@NullMarked
package beatgraph.gfx.internal.device;

import org.jspecify.annotations.NullMarked;
