package beatgraph.gfx.internal.scene.physics;

import org.joml.Vector3d;

/** A surface that a body can collide with. */
interface Collider {
  /**
   * Returns the distance to a point, negative inside, and sets the unit normal there.
   *
   * @param reach if the distance is greater than this, any result greater than this will do
   */
  double measure(Vector3d point, double reach, Vector3d normal);
}
