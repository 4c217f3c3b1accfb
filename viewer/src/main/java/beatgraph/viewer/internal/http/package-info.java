/** The web server on loopback that both pages use, and its access check. */
@NullMarked
package beatgraph.viewer.internal.http;

import org.jspecify.annotations.NullMarked;
