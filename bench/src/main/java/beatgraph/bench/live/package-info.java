/** Playing in real time, with the viewer open. */
@NullMarked
package beatgraph.bench.live;

import org.jspecify.annotations.NullMarked;
