/** Benchmarks. Each figure is a ratio within one run, from alternating rounds. */
@NullMarked
package beatgraph.bench;

import org.jspecify.annotations.NullMarked;
