/**
 * Models in a form that is independent of the file format, and their instances in a scene graph.
 */
@NullMarked
package beatgraph.gfx.internal.scene.model;

import org.jspecify.annotations.NullMarked;
