/** The groups of options that several commands share. */
@NullMarked
package beatgraph.runner.option;

import org.jspecify.annotations.NullMarked;
