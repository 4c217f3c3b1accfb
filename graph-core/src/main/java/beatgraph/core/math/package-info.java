/** Arithmetic for nodes that gives the same bits on every machine and does not allocate. */
@NullMarked
package beatgraph.core.math;

import org.jspecify.annotations.NullMarked;
