/** The clock that a plan is evaluated at, the tempo map, and the spans of clips. Not API. */
@NullMarked
package beatgraph.core.internal.time;

import org.jspecify.annotations.NullMarked;
