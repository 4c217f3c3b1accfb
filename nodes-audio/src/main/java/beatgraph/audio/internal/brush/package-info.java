/** Turns the strokes of a drawing into sound. */
@NullMarked
package beatgraph.audio.internal.brush;

import org.jspecify.annotations.NullMarked;
