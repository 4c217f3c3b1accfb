/** The runtime's side of the ports: where values lie and who reads them. Not API. */
@NullMarked
package beatgraph.core.internal.port;

import org.jspecify.annotations.NullMarked;
