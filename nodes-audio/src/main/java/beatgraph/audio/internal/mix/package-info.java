/** Nodes that sum and measure audio. */
@NullMarked
package beatgraph.audio.internal.mix;

import org.jspecify.annotations.NullMarked;
