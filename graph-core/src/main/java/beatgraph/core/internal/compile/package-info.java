/**
 * Turns a graph into a flat, checked, ordered list of vertices, without recursion over wires. Not
 * API.
 */
@NullMarked
package beatgraph.core.internal.compile;

import org.jspecify.annotations.NullMarked;
