/** Text, drawn as a distance field. */
@NullMarked
package beatgraph.gfx.internal.nodes.text;

import org.jspecify.annotations.NullMarked;
