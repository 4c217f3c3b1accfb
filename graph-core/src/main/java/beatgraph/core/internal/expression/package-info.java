/** The expression language: a parser, and a stack machine that runs what it emits. Not API. */
@NullMarked
package beatgraph.core.internal.expression;

import org.jspecify.annotations.NullMarked;
