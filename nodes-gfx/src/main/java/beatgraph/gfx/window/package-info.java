/** Shows pictures on the screen. */
@NullMarked
package beatgraph.gfx.window;

import org.jspecify.annotations.NullMarked;
