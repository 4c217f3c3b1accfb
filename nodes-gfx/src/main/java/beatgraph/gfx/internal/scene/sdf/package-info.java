/** Signed distance fields: primitives and their combinations, in GLSL and in Java. */
@NullMarked
package beatgraph.gfx.internal.scene.sdf;

import org.jspecify.annotations.NullMarked;
