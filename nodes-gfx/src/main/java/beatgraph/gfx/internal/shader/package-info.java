/** Shaders from other programs: plain GLSL, Shadertoy and ISF. */
@NullMarked
package beatgraph.gfx.internal.shader;

import org.jspecify.annotations.NullMarked;
