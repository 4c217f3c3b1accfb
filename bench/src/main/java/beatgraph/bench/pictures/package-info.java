/** What drawing and exporting cost, beyond the shaders and the encoder themselves. */
@NullMarked
package beatgraph.bench.pictures;

import org.jspecify.annotations.NullMarked;
