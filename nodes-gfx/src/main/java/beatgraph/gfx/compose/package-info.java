/** Effects that put pictures together, or move them. */
@NullMarked
package beatgraph.gfx.compose;

import org.jspecify.annotations.NullMarked;
