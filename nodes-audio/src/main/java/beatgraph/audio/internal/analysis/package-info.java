/** The nodes that turn the frequencies being heard into numbers and triggers. */
@NullMarked
package beatgraph.audio.internal.analysis;

import org.jspecify.annotations.NullMarked;
