/** Audio effects. */
@NullMarked
package beatgraph.audio.internal.effect;

import org.jspecify.annotations.NullMarked;
