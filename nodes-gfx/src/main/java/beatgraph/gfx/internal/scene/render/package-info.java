/**
 * The deferred 3D renderer: surfaces, then shadows and occlusion, then light, then anti-aliasing.
 */
@NullMarked
package beatgraph.gfx.internal.scene.render;

import org.jspecify.annotations.NullMarked;
