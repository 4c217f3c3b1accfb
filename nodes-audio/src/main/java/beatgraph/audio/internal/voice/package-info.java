/** Voice allocation for the instruments that render one voice at a time: FM, drums and samplers. */
@NullMarked
package beatgraph.audio.internal.voice;

import org.jspecify.annotations.NullMarked;
