/** What a new picture effect is written with. */
@NullMarked
package beatgraph.gfx.effect;

import org.jspecify.annotations.NullMarked;
