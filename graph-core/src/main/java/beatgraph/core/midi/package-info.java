/** Reads Standard MIDI Files, for the nodes that play their notes and follow their tempo. */
@NullMarked
package beatgraph.core.midi;

import org.jspecify.annotations.NullMarked;
