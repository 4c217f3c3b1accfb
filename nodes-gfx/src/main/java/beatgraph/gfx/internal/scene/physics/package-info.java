/** Bodies that fall and bounce. They slide, but do not turn. */
@NullMarked
package beatgraph.gfx.internal.scene.physics;

import org.jspecify.annotations.NullMarked;
