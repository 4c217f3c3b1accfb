/** Audio analysis: the nodes that turn the spectrum being heard into numbers and triggers. */
@NullMarked
package beatgraph.audio.internal.analysis;

import org.jspecify.annotations.NullMarked;
