/** The graph as cards and wires, laid out for the page. */
@NullMarked
package beatgraph.viewer.internal.diagram;

import org.jspecify.annotations.NullMarked;
