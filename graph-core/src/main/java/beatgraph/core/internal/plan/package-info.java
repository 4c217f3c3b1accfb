/** The flat plans that run a compiled graph, their checkpoints, and the tempo map. Not API. */
@NullMarked
package beatgraph.core.internal.plan;

import org.jspecify.annotations.NullMarked;
