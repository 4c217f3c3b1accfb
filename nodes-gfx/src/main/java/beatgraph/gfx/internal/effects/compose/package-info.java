/** Effects that put pictures together, or move them. */
@NullMarked
package beatgraph.gfx.internal.effects.compose;

import org.jspecify.annotations.NullMarked;
