/** What nodes ask to have drawn, described without OpenGL. Not for use outside this module. */
@NullMarked
package beatgraph.gfx.internal.pass;

import org.jspecify.annotations.NullMarked;
