/** Effects arranged in time. */
@NullMarked
package beatgraph.gfx.internal.nodes.timeline;

import org.jspecify.annotations.NullMarked;
