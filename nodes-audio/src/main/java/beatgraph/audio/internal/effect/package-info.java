/** The nodes that change a sound. */
@NullMarked
package beatgraph.audio.internal.effect;

import org.jspecify.annotations.NullMarked;
