/**
 * Runs a graph: compile it to a {@link beatgraph.core.run.Program}, then play it with a {@link
 * beatgraph.core.run.Player} or move through it with an {@link beatgraph.core.run.Engine}.
 */
@NullMarked
package beatgraph.core.run;

import org.jspecify.annotations.NullMarked;
