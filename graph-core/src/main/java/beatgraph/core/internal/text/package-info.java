/** Numbers, wires and messages as text, below everything that reads a graph. Not API. */
@NullMarked
package beatgraph.core.internal.text;

import org.jspecify.annotations.NullMarked;
