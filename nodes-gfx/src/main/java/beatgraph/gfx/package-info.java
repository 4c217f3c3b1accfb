/** The picture nodes' catalogue. */
@NullMarked
package beatgraph.gfx;

import org.jspecify.annotations.NullMarked;
