/** The server's side of the sound editor. */
@NullMarked
package beatgraph.viewer.internal.sound;

import org.jspecify.annotations.NullMarked;
