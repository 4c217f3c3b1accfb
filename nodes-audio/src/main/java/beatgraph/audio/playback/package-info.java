/** Plays a run's sound on the loudspeakers or writes it to a file, through the same ring buffer. */
@NullMarked
package beatgraph.audio.playback;

import org.jspecify.annotations.NullMarked;
