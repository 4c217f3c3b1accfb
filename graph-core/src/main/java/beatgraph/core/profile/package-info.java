/** Where the time goes: what each node costs, and a trace of frames, blocks and passes. */
@NullMarked
package beatgraph.core.profile;

import org.jspecify.annotations.NullMarked;
