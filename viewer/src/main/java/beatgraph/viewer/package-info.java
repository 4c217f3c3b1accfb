/** The viewer and the sound editor. The pages' messages are not API. */
@NullMarked
package beatgraph.viewer;

import org.jspecify.annotations.NullMarked;
