/** The samples and spectra that audio-reactive pictures are drawn from. */
@NullMarked
package beatgraph.gfx.internal.audio;

import org.jspecify.annotations.NullMarked;
