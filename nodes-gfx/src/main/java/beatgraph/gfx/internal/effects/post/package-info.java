/** Post-processing effects. */
@NullMarked
package beatgraph.gfx.internal.effects.post;

import org.jspecify.annotations.NullMarked;
