/** Sounds stored as spectrograms or drawn as strokes: reading, writing, synthesis and fitting. */
@NullMarked
package beatgraph.audio.spectrogram;

import org.jspecify.annotations.NullMarked;
