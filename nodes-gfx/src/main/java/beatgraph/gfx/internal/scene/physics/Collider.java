package beatgraph.gfx.internal.scene.physics;

import org.joml.Vector3d;

/** Something that a body can touch. */
interface Collider {
  /**
   * Returns the distance to a point, negative inside, and sets the unit normal there.
   *
   * @param reach past this distance, any greater result will do
   */
  double measure(Vector3d point, double reach, Vector3d normal);
}
