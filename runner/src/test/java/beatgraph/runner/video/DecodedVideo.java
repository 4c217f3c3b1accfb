package beatgraph.runner.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_find_stream_info;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_FLTP;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import beatgraph.core.math.Maths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.javacpp.FloatPointer;

/** A video file as a player sees it. Colours are converted here, from the BT.709 formulas. */
final class DecodedVideo {
  /** A frame's time, and its planes without padding. */
  record Frame(double seconds, int width, int height, byte[][] planes) {
    double[] rgb(int x, int y) {
      int chroma = y / 2 * (width / 2) + x / 2;
      double luma = ((planes[0][y * width + x] & 0xFF) - 16) / 219.0;
      double blue = luma + 2 * (1 - 0.0722) * ((planes[1][chroma] & 0xFF) - 128) / 224.0;
      double red = luma + 2 * (1 - 0.2126) * ((planes[2][chroma] & 0xFF) - 128) / 224.0;
      double green = (luma - 0.2126 * red - 0.0722 * blue) / 0.7152;
      return DoubleStream.of(red, green, blue).map(part -> 255 * Maths.clamp(part, 0, 1)).toArray();
    }
  }

  final List<Frame> frames = new ArrayList<>();
  final List<Integer> codecs = new ArrayList<>();
  final List<Float> left = new ArrayList<>();
  final List<Float> right = new ArrayList<>();
  List<Integer> colorTags = List.of();
  int sampleRate;
  double soundStart;

  DecodedVideo(Path file) throws IOException {
    AVFormatContext format = new AVFormatContext(null);
    FfmpegErrors.check(avformat_open_input(format, "file:" + file, null, null), "open");
    FfmpegErrors.check(avformat_find_stream_info(format, (AVDictionary) null), "probe");
    List<AVCodecContext> decoders = new ArrayList<>();
    for (int i = 0; i < format.nb_streams(); i++) {
      AVCodecParameters parameters = format.streams(i).codecpar();
      AVCodec codec = avcodec_find_decoder(parameters.codec_id());
      AVCodecContext decoder = avcodec_alloc_context3(codec);
      avcodec_parameters_to_context(decoder, parameters);
      decoder.pkt_timebase(format.streams(i).time_base());
      FfmpegErrors.check(avcodec_open2(decoder, codec, (AVDictionary) null), "decode");
      decoders.add(decoder);
      codecs.add(parameters.codec_id());
    }
    AVPacket packet = av_packet_alloc();
    while (av_read_frame(format, packet) >= 0) {
      decode(decoders.get(packet.stream_index()), packet);
      av_packet_unref(packet);
    }
    for (AVCodecContext decoder : decoders) {
      decode(decoder, null);
      avcodec_free_context(decoder);
    }
    av_packet_free(packet);
    avformat_close_input(format);
  }

  private void decode(AVCodecContext decoder, AVPacket packet) throws IOException {
    FfmpegErrors.check(avcodec_send_packet(decoder, packet), "decode");
    AVFrame frame = av_frame_alloc();
    while (avcodec_receive_frame(decoder, frame) >= 0) {
      double seconds = frame.pts() * av_q2d(decoder.pkt_timebase());
      if (frame.width() > 0) {
        addPicture(frame, seconds);
      } else {
        addSound(frame, seconds);
      }
    }
    av_frame_free(frame);
  }

  private void addPicture(AVFrame frame, double seconds) {
    byte[][] planes = new byte[3][];
    for (int plane = 0; plane < 3; plane++) {
      int width = plane == 0 ? frame.width() : frame.width() / 2;
      int height = plane == 0 ? frame.height() : frame.height() / 2;
      planes[plane] = new byte[width * height];
      for (int y = 0; y < height; y++) {
        frame
            .data(plane)
            .position((long) y * frame.linesize(plane))
            .get(planes[plane], y * width, width);
      }
    }
    frames.add(new Frame(seconds, frame.width(), frame.height(), planes));
    colorTags =
        List.of(
            frame.colorspace(), frame.color_primaries(), frame.color_trc(), frame.color_range());
  }

  private void addSound(AVFrame frame, double seconds) {
    assertThat(frame.format()).isEqualTo(AV_SAMPLE_FMT_FLTP);
    if (left.isEmpty()) {
      soundStart = seconds;
      sampleRate = frame.sample_rate();
    }
    for (int channel = 0; channel < 2; channel++) {
      FloatPointer samples = new FloatPointer(frame.data(channel));
      for (int i = 0; i < frame.nb_samples(); i++) {
        (channel == 0 ? left : right).add(samples.get(i));
      }
    }
  }
}
