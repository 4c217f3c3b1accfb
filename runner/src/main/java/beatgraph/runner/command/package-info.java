/** One class for each command, but for those of {@code spec}. */
@NullMarked
package beatgraph.runner.command;

import org.jspecify.annotations.NullMarked;
