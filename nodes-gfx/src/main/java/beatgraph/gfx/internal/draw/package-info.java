/** Plans passes and draws them. Not for use outside this module. */
@NullMarked
package beatgraph.gfx.internal.draw;

import org.jspecify.annotations.NullMarked;
