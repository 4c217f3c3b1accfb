/** Algorithms that several modules share. Not API. */
@NullMarked
package beatgraph.core.internal.math;

import org.jspecify.annotations.NullMarked;
