/**
 * Reads text as people save and type it, and words the messages about it. Every format uses these.
 */
@NullMarked
package beatgraph.core.text;

import org.jspecify.annotations.NullMarked;
