/** The viewer's server. The page's messages are its own affair, and not API. */
@NullMarked
package beatgraph.viewer;

import org.jspecify.annotations.NullMarked;
