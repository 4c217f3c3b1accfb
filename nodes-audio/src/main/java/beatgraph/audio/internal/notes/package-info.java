/** Nodes that make notes. */
@NullMarked
package beatgraph.audio.internal.notes;

import org.jspecify.annotations.NullMarked;
