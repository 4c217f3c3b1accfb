package beatgraph.runner.video;

import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_copy;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_from_context;
import static org.bytedeco.ffmpeg.global.avformat.AVIO_FLAG_WRITE;
import static org.bytedeco.ffmpeg.global.avformat.av_interleaved_write_frame;
import static org.bytedeco.ffmpeg.global.avformat.av_write_trailer;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_output_context2;
import static org.bytedeco.ffmpeg.global.avformat.avformat_free_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_new_stream;
import static org.bytedeco.ffmpeg.global.avformat.avformat_write_header;
import static org.bytedeco.ffmpeg.global.avformat.avio_close;
import static org.bytedeco.ffmpeg.global.avformat.avio_flush;
import static org.bytedeco.ffmpeg.global.avformat.avio_open;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_free;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.javacpp.BytePointer;

/** The output file, and the packets' way into it. */
final class Muxer implements AutoCloseable {
  private static final String WRITE = "write the file";

  private final AVFormatContext format = new AVFormatContext(null);
  private final VideoContainer container;
  private final BytePointer url;

  Muxer(Path file, VideoContainer container) throws IOException {
    this.container = container;
    url = FfmpegErrors.url(file);
    try (BytePointer kind = new BytePointer(container == VideoContainer.MP4 ? "mp4" : "webm")) {
      FfmpegErrors.check(avformat_alloc_output_context2(format, null, kind, url), "start the file");
    }
    format.flags(format.flags() | AVFormatContext.AVFMT_FLAG_BITEXACT);
  }

  /** Adds a stream for an open encoder. */
  AVStream add(AVCodecContext encoder) throws IOException {
    AVStream stream = FfmpegErrors.allocated(avformat_new_stream(format, null));
    FfmpegErrors.check(
        avcodec_parameters_from_context(stream.codecpar(), encoder), "describe a stream");
    stream.time_base(encoder.time_base());
    stream.avg_frame_rate(encoder.framerate());
    return stream;
  }

  /** Adds a stream for packets that are encoded already. */
  AVStream add(AVCodecParameters encoded) throws IOException {
    AVStream stream = FfmpegErrors.allocated(avformat_new_stream(format, null));
    FfmpegErrors.check(avcodec_parameters_copy(stream.codecpar(), encoded), "describe a stream");
    return stream;
  }

  /** Creates the file, once every stream is added. */
  void start() throws IOException {
    AVIOContext io = new AVIOContext(null);
    FfmpegErrors.check(avio_open(io, url, AVIO_FLAG_WRITE), "create the file");
    format.pb(io);
    // The edit list that hides AAC's delay counts in the movie's time scale, so make that fine.
    AVDictionary options =
        FfmpegErrors.dictionary(
            container == VideoContainer.MP4
                ? Map.of("movflags", "+faststart", "movie_timescale", "48000")
                : Map.of());
    try {
      FfmpegErrors.check(avformat_write_header(format, options), WRITE);
    } finally {
      av_dict_free(options);
    }
  }

  void write(AVPacket packet) throws IOException {
    FfmpegErrors.check(av_interleaved_write_frame(format, packet), WRITE);
    FfmpegErrors.check(format.pb().error(), WRITE);
  }

  void finish() throws IOException {
    FfmpegErrors.check(av_write_trailer(format), WRITE);
    avio_flush(format.pb());
    FfmpegErrors.check(format.pb().error(), WRITE);
    FfmpegErrors.check(closeFile(), WRITE);
  }

  private int closeFile() {
    AVIOContext io = format.pb();
    format.pb(null);
    return io == null ? 0 : avio_close(io);
  }

  @Override
  public void close() {
    closeFile();
    avformat_free_context(format);
    url.close();
  }
}
