/** How costs are taken, and how they become ratios. */
@NullMarked
package beatgraph.bench.measure;

import org.jspecify.annotations.NullMarked;
