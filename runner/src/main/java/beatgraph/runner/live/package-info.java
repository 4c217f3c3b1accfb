/** Live playing: the window's loop, its keys, and what is measured of it. */
@NullMarked
package beatgraph.runner.live;

import org.jspecify.annotations.NullMarked;
