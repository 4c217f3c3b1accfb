/** One polyphonic patch, in beatgraph and in its peers. */
@NullMarked
package beatgraph.bench.voices;

import org.jspecify.annotations.NullMarked;
