/** Pictures of the sound that is being heard. */
@NullMarked
package beatgraph.gfx.sound;

import org.jspecify.annotations.NullMarked;
