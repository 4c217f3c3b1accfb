/** The base class for writing a picture effect. */
@NullMarked
package beatgraph.gfx.effect;

import org.jspecify.annotations.NullMarked;
