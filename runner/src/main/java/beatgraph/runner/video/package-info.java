/** Encodes pictures and sound into video files, with FFmpeg's libraries. */
@NullMarked
package beatgraph.runner.video;

import org.jspecify.annotations.NullMarked;
