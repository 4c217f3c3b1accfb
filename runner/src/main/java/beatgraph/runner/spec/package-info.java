/** The commands that make, play and show spectrograms and drawings. */
@NullMarked
package beatgraph.runner.spec;

import org.jspecify.annotations.NullMarked;
