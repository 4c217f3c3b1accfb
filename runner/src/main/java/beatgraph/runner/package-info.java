/** The {@code beatgraph} command. Its flags and output are promised; its classes are not API. */
@NullMarked
package beatgraph.runner;

import org.jspecify.annotations.NullMarked;
