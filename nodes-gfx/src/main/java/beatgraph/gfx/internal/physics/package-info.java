/** Bodies that fall and bounce. They slide, but do not turn. */
@NullMarked
package beatgraph.gfx.internal.physics;

import org.jspecify.annotations.NullMarked;
