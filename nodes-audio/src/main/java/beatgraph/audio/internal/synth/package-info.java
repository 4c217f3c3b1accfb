/** Oscillators and the polyphonic synthesiser. */
@NullMarked
package beatgraph.audio.internal.synth;

import org.jspecify.annotations.NullMarked;
