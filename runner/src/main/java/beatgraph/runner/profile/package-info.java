/** What {@code --profile} prints and writes. */
@NullMarked
package beatgraph.runner.profile;

import org.jspecify.annotations.NullMarked;
