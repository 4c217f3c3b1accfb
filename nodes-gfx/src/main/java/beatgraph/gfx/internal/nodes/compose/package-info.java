/** Effects that put pictures together, or move them. */
@NullMarked
package beatgraph.gfx.internal.nodes.compose;

import org.jspecify.annotations.NullMarked;
