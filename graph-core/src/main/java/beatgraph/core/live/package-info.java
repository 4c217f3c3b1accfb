/** The way from keys and MIDI devices to the nodes that listen to them. */
@NullMarked
package beatgraph.core.live;

import org.jspecify.annotations.NullMarked;
