/** The tracker's text format. */
@NullMarked
package beatgraph.audio.song;

import org.jspecify.annotations.NullMarked;
