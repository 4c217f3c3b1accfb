/**
 * Offline rendering: one job, written to temporary files that take the outputs' places at the end.
 */
@NullMarked
package beatgraph.runner.export;

import org.jspecify.annotations.NullMarked;
