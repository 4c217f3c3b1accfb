/** Pictures of the sound that is being heard. */
@NullMarked
package beatgraph.gfx.internal.nodes.sound;

import org.jspecify.annotations.NullMarked;
