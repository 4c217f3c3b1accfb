/** Tests nodes and graphs in virtual time, with no window, no sound card and no sleeping. */
@NullMarked
package beatgraph.test;

import org.jspecify.annotations.NullMarked;
