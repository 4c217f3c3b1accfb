/** Renders on Apache Spark: executors draw parts of a pack, and the driver keeps and joins them. */
@NullMarked
package beatgraph.cluster;

import org.jspecify.annotations.NullMarked;
