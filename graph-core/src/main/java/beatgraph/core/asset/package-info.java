/** The files that a graph names: asset lists, procedural textures, and decoding on time. */
@NullMarked
package beatgraph.core.asset;

import org.jspecify.annotations.NullMarked;
