package beatgraph.runner.video;

import static java.util.Objects.requireNonNull;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_rescale_ts;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_find_stream_info;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.av_inv_q;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;

/**
 * Copies the encoded frames of several files into one stream. Each file starts with a key frame,
 * and neither codec reorders frames, so a packet needs only its new number.
 */
final class ConcatenatedTrack implements AutoCloseable {
  private final Muxer muxer;
  private final Iterator<Path> parts;
  private final AVRational rate;
  private final AVRational frameTime;
  private final AVPacket packet;
  private final AVFormatContext input = new AVFormatContext(null);
  private @Nullable AVStream stream;
  private long count;

  ConcatenatedTrack(Muxer muxer, List<Path> parts, double fps) throws IOException {
    this.muxer = muxer;
    this.parts = parts.iterator();
    rate = FfmpegErrors.rate(fps);
    frameTime = av_inv_q(rate);
    packet = FfmpegErrors.allocated(av_packet_alloc());
  }

  void open() throws IOException {
    openNextPart();
    FfmpegErrors.check(avformat_find_stream_info(input, (AVDictionary) null), "read a part");
    stream = muxer.add(input.streams(0).codecpar()).time_base(frameTime).avg_frame_rate(rate);
  }

  void copyFrame() throws IOException {
    AVStream into = requireNonNull(stream);
    int result = av_read_frame(input, packet);
    if (result == AVERROR_EOF) {
      Path part = openNextPart();
      if (!Arrays.equals(headerOf(input.streams(0).codecpar()), headerOf(into.codecpar()))) {
        throw new IOException(part + " was encoded otherwise than the parts before it");
      }
      result = av_read_frame(input, packet);
    }
    FfmpegErrors.check(result, "read a part");
    packet.pts(count).dts(count).duration(1).pos(-1).stream_index(into.index());
    av_packet_rescale_ts(packet, frameTime, into.time_base());
    muxer.write(packet);
    count++;
  }

  private Path openNextPart() throws IOException {
    avformat_close_input(input);
    if (!parts.hasNext()) {
      throw new IOException("the parts hold only " + count + " frames");
    }
    Path part = parts.next();
    try (BytePointer url = FfmpegErrors.url(part)) {
      FfmpegErrors.check(avformat_open_input(input, url, null, null), "read " + part);
    }
    return part;
  }

  private static byte[] headerOf(AVCodecParameters codec) {
    byte[] header = new byte[codec.extradata_size()];
    if (header.length > 0) {
      codec.extradata().get(header);
    }
    return header;
  }

  @Override
  public void close() {
    avformat_close_input(input);
    av_packet_free(packet);
  }
}
