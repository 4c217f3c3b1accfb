/** GNU Rocket: its tracks, its files, and the link to its editors. */
@NullMarked
package beatgraph.time.rocket;

import org.jspecify.annotations.NullMarked;
