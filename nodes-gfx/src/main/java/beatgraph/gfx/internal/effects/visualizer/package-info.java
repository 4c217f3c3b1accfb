/** Audio visualizers. */
@NullMarked
package beatgraph.gfx.internal.effects.visualizer;

import org.jspecify.annotations.NullMarked;
