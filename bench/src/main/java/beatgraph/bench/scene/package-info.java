/** What 3D scenes cost. */
@NullMarked
package beatgraph.bench.scene;

import org.jspecify.annotations.NullMarked;
