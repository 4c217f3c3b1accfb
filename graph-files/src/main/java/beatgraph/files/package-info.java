/** Graph files, and the catalogue written out for people and editors. */
@NullMarked
package beatgraph.files;

import org.jspecify.annotations.NullMarked;
