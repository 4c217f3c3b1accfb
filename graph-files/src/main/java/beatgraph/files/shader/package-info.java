/** A shader file, run on its own. */
@NullMarked
package beatgraph.files.shader;

import org.jspecify.annotations.NullMarked;
