/** The building blocks of instruments and effects, which give the same bits on every machine. */
@NullMarked
package beatgraph.audio.internal.signal;

import org.jspecify.annotations.NullMarked;
