/** The control nodes: time, tempo, beats, curves, waves and what shapes them. */
@NullMarked
package beatgraph.time;

import org.jspecify.annotations.NullMarked;
