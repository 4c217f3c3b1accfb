/** Text, drawn as a distance field. */
@NullMarked
package beatgraph.gfx.internal.text;

import org.jspecify.annotations.NullMarked;
