/** Draws pictures with no display, and encodes them. */
@NullMarked
package beatgraph.gfx.paint;

import org.jspecify.annotations.NullMarked;
