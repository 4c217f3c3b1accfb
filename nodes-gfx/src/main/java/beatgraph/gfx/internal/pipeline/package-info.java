/** The picture pipeline: it fuses passes into draw calls, and draws them. */
@NullMarked
package beatgraph.gfx.internal.pipeline;

import org.jspecify.annotations.NullMarked;
