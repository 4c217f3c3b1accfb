/** The runtime's access to what the node API hides. Not API. */
@NullMarked
package beatgraph.core.internal.access;

import org.jspecify.annotations.NullMarked;
