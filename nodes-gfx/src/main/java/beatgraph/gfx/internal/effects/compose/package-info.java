/** Effects that composite or transform pictures. */
@NullMarked
package beatgraph.gfx.internal.effects.compose;

import org.jspecify.annotations.NullMarked;
