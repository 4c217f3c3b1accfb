/** What a picture node asks the pipeline to draw, described without OpenGL. */
@NullMarked
package beatgraph.gfx.internal.pipeline.pass;

import org.jspecify.annotations.NullMarked;
