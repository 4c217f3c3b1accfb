/** Generators: effects that draw a picture of their own over their input. */
@NullMarked
package beatgraph.gfx.internal.effects.generator;

import org.jspecify.annotations.NullMarked;
