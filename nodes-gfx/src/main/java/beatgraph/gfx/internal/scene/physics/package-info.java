/** Rigid-body physics without rotation: bodies fall, bounce and slide. */
@NullMarked
package beatgraph.gfx.internal.scene.physics;

import org.jspecify.annotations.NullMarked;
