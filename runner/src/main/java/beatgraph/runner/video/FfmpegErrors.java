package beatgraph.runner.video;

import static org.bytedeco.ffmpeg.global.avutil.av_d2q;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_strerror;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;

/** Turns FFmpeg's ways of failing into exceptions. */
final class FfmpegErrors {
  private static final int LONGEST_ERROR = 256;
  private static final int FINEST_RATE = 1_001_000;

  private FfmpegErrors() {}

  /** Returns a call's result, unless it is an error code. */
  static int check(int result, String action) throws IOException {
    if (result >= 0) {
      return result;
    }
    byte[] text = new byte[LONGEST_ERROR];
    av_strerror(result, text, text.length);
    String cause = new String(text, StandardCharsets.UTF_8).trim();
    throw new IOException(
        "cannot " + action + ": " + Character.toLowerCase(cause.charAt(0)) + cause.substring(1));
  }

  /** Returns what a call allocated, unless it could not. */
  static <T> T allocated(@Nullable T pointer) throws IOException {
    if (pointer == null) {
      throw new IOException("not enough memory to encode");
    }
    return pointer;
  }

  /** Returns a file's name as FFmpeg takes it, which the caller must close. */
  static BytePointer url(Path file) {
    // FFmpeg wants UTF-8 on Windows, and elsewhere the bytes that the file system has.
    String names =
        File.separatorChar == '\\' ? "UTF-8" : System.getProperty("sun.jnu.encoding", "UTF-8");
    return new BytePointer("file:" + file.toAbsolutePath(), Charset.forName(names));
  }

  /** Returns a frame rate as the fraction that a file holds. */
  static AVRational rate(double fps) {
    return av_d2q(fps, FINEST_RATE);
  }

  /** Returns options that the caller must free. */
  static AVDictionary dictionary(Map<String, String> options) {
    AVDictionary dictionary = new AVDictionary(null);
    options.forEach((key, value) -> av_dict_set(dictionary, key, value, 0));
    return dictionary;
  }
}
