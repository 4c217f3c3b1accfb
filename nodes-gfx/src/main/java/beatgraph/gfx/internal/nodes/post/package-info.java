/** Effects that change a picture. */
@NullMarked
package beatgraph.gfx.internal.nodes.post;

import org.jspecify.annotations.NullMarked;
