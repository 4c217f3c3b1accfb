/** GLSL as text: its tokens, includes and library, and where each line came from. Not API. */
@NullMarked
package beatgraph.gfx.internal.glsl;

import org.jspecify.annotations.NullMarked;
