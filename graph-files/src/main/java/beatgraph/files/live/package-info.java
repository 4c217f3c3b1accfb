/** Keeps a playing graph in step with its files and with an editor's changes. */
@NullMarked
package beatgraph.files.live;

import org.jspecify.annotations.NullMarked;
