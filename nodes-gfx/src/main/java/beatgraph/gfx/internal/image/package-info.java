/** Image files: decoding them, and encoding PNG. */
@NullMarked
package beatgraph.gfx.internal.image;

import org.jspecify.annotations.NullMarked;
