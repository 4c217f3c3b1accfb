/** What the instruments share that play each note on its own, along time. */
@NullMarked
package beatgraph.audio.internal.voice;

import org.jspecify.annotations.NullMarked;
