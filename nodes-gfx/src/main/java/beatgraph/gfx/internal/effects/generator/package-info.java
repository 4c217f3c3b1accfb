/** Effects that make a picture, and lay it over the one before. */
@NullMarked
package beatgraph.gfx.internal.effects.generator;

import org.jspecify.annotations.NullMarked;
