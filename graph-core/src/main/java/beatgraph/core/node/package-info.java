/** What a node is written with: its base class, its ports, its roles and its catalogue. */
@NullMarked
package beatgraph.core.node;

import org.jspecify.annotations.NullMarked;
