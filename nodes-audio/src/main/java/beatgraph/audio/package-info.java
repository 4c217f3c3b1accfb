/** The catalogue of sound nodes. */
@NullMarked
package beatgraph.audio;

import org.jspecify.annotations.NullMarked;
