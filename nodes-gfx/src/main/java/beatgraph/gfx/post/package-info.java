/** Effects that change a picture. */
@NullMarked
package beatgraph.gfx.post;

import org.jspecify.annotations.NullMarked;
