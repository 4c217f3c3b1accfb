package beatgraph.runner.video;

import static java.util.Objects.requireNonNull;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_GLOBAL_HEADER;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_rescale_ts;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_encoder_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_packet;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_frame;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_make_writable;
import static org.bytedeco.ffmpeg.presets.avutil.AVERROR_EAGAIN;

import java.io.IOException;
import java.util.Map;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.jspecify.annotations.Nullable;

/** One stream's codec, with the frame that it is fed through. */
final class StreamEncoder implements AutoCloseable {
  final AVFrame frame;

  private final Muxer muxer;
  private final String name;
  private final AVCodec codec;
  private final AVPacket packet;
  private AVCodecContext context;
  private @Nullable AVStream stream;

  StreamEncoder(Muxer muxer, String name) throws IOException {
    this.muxer = muxer;
    this.name = name;
    codec = avcodec_find_encoder_by_name(name);
    if (codec == null) {
      throw new IOException("this platform's FFmpeg has no " + name + " encoder");
    }
    context = FfmpegErrors.allocated(avcodec_alloc_context3(codec));
    frame = FfmpegErrors.allocated(av_frame_alloc());
    packet = FfmpegErrors.allocated(av_packet_alloc());
  }

  AVCodecContext context() {
    return context;
  }

  /** Drops a codec that holds no frames, so that it can be filled in and opened again. */
  void reset() throws IOException {
    avcodec_free_context(context);
    context = FfmpegErrors.allocated(avcodec_alloc_context3(codec));
  }

  /** Starts the codec, once the context is filled in. */
  void open(Map<String, String> options) throws IOException {
    context.flags(context.flags() | AV_CODEC_FLAG_GLOBAL_HEADER);
    AVDictionary dictionary = FfmpegErrors.dictionary(options);
    try {
      FfmpegErrors.check(
          avcodec_open2(context, codec, dictionary), "start the " + name + " encoder");
    } finally {
      av_dict_free(dictionary);
    }
    if (stream == null) {
      stream = muxer.add(context);
    }
  }

  /** Makes the frame safe to fill: the codec may still hold its last content. */
  void claimFrame() throws IOException {
    FfmpegErrors.check(
        frame.buf(0) == null ? av_frame_get_buffer(frame, 0) : av_frame_make_writable(frame),
        "allocate a frame");
  }

  /** Encodes the frame, which starts at this count of frames or samples. */
  void encode(long start) throws IOException {
    FfmpegErrors.check(avcodec_send_frame(context, frame.pts(start)), "encode");
    writePackets();
  }

  /** Encodes the frame, or returns false if the codec refuses it. */
  boolean tryEncode(long start) throws IOException {
    if (avcodec_send_frame(context, frame.pts(start)) < 0) {
      return false;
    }
    writePackets();
    return true;
  }

  /** Writes what the codec still holds. */
  void drain() throws IOException {
    FfmpegErrors.check(avcodec_send_frame(context, null), "encode");
    writePackets();
  }

  private void writePackets() throws IOException {
    AVStream into = requireNonNull(stream);
    int result = avcodec_receive_packet(context, packet);
    while (result != AVERROR_EAGAIN() && result != AVERROR_EOF) {
      FfmpegErrors.check(result, "encode");
      if (context.codec_type() == AVMEDIA_TYPE_VIDEO) {
        packet.duration(1);
      }
      av_packet_rescale_ts(packet, context.time_base(), into.time_base());
      muxer.write(packet.stream_index(into.index()));
      result = avcodec_receive_packet(context, packet);
    }
  }

  @Override
  public void close() {
    av_packet_free(packet);
    av_frame_free(frame);
    avcodec_free_context(context);
  }
}
