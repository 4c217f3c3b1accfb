/** The samples and spectra that pictures of sound are drawn from. */
@NullMarked
package beatgraph.gfx.internal.audio;

import org.jspecify.annotations.NullMarked;
