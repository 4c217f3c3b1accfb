/** Effects arranged in time. */
@NullMarked
package beatgraph.gfx.timeline;

import org.jspecify.annotations.NullMarked;
