/** Effects arranged in time. */
@NullMarked
package beatgraph.gfx.internal.effects.timeline;

import org.jspecify.annotations.NullMarked;
