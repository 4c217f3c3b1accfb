package beatgraph.audio.file;

import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;

import java.io.IOException;
import org.bytedeco.javacpp.Loader;

/** Loads FFmpeg's libraries when a sound first needs them. */
final class FfmpegLoader {
  private FfmpegLoader() {}

  /** Loads the library behind one of the classes in {@code org.bytedeco.ffmpeg.global}. */
  static void load(Class<?> library) throws IOException {
    try {
      Loader.load(library);
      av_log_set_level(AV_LOG_QUIET);
    } catch (LinkageError missing) {
      throw new IOException(
          "the embedded FFmpeg does not load on this machine: " + missing, missing);
    }
  }
}
