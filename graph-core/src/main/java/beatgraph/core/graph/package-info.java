/** The immutable description of a demo, and the problems that can be found in one. */
@NullMarked
package beatgraph.core.graph;

import org.jspecify.annotations.NullMarked;
