/** The {@code .seq} format: a timeline as lines of text. */
@NullMarked
package beatgraph.files.seq;

import org.jspecify.annotations.NullMarked;
