/** The server's side of an open viewer: its commands, values and previews. */
@NullMarked
package beatgraph.viewer.internal.session;

import org.jspecify.annotations.NullMarked;
