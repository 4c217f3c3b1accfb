/** Packs: a demo and all that it uses, in one compressed file. */
@NullMarked
package beatgraph.files.pack;

import org.jspecify.annotations.NullMarked;
