/** Describes node types as text, Markdown and JSON. Not API. */
@NullMarked
package beatgraph.files.internal.manual;

import org.jspecify.annotations.NullMarked;
