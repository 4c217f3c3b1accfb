/** Takes a run's sound through one ring to loudspeakers or to a file. */
@NullMarked
package beatgraph.audio.playback;

import org.jspecify.annotations.NullMarked;
