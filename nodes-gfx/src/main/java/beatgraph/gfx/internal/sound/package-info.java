/** What pictures of sound have in common. Not API. */
@NullMarked
package beatgraph.gfx.internal.sound;

import org.jspecify.annotations.NullMarked;
