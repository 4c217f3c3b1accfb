/** Sounds in memory, and the files that they are read from. */
@NullMarked
package beatgraph.audio.file;

import org.jspecify.annotations.NullMarked;
