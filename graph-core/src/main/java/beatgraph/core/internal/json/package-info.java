/** The one reader and writer of JSON. A module that calls them must depend on Jackson. Not API. */
@NullMarked
package beatgraph.core.internal.json;

import org.jspecify.annotations.NullMarked;
