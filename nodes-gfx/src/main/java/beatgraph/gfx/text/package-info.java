/** Text, drawn as a distance field. */
@NullMarked
package beatgraph.gfx.text;

import org.jspecify.annotations.NullMarked;
