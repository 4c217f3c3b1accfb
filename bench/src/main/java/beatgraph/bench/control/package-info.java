/** A frame of many control nodes, in the engine and written by hand. */
@NullMarked
package beatgraph.bench.control;

import org.jspecify.annotations.NullMarked;
