/** The nodes that play recordings and spectrograms. */
@NullMarked
package beatgraph.audio.internal.sample;

import org.jspecify.annotations.NullMarked;
