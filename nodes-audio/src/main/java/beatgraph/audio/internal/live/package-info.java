/** The nodes that are played by hand, on keys or a MIDI device. */
@NullMarked
package beatgraph.audio.internal.live;

import org.jspecify.annotations.NullMarked;
