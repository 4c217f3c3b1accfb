/** Pictures of the sound that is being heard. */
@NullMarked
package beatgraph.gfx.internal.effects.visualizer;

import org.jspecify.annotations.NullMarked;
