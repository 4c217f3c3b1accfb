/** Effects that change a picture. */
@NullMarked
package beatgraph.gfx.internal.effects.post;

import org.jspecify.annotations.NullMarked;
