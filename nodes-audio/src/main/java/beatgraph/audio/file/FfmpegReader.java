package beatgraph.audio.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVChannelLayout;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;

/** Decodes a sound file with FFmpeg. */
final class FfmpegReader implements AutoCloseable {
  /** Playlists and the like are left out, as they would open other files. */
  private static final String FORMATS = "wav,w64,aiff,caf,mp3,ogg,flac";

  /** A header's length is trusted up to this many frames for each byte of the file. */
  private static final int FRAMES_A_BYTE = 16;

  /** In the order of FFmpeg's packed sample formats. */
  private static final PcmFormat[] PACKED = {
    PcmFormat.U8, PcmFormat.S16, PcmFormat.S32, PcmFormat.F32, PcmFormat.F64
  };

  private final AVFormatContext container = avformat.avformat_alloc_context();
  private final AVCodecContext decoder = avcodec.avcodec_alloc_context3(null);
  private final AVPacket packet = avcodec.av_packet_alloc();
  private final AVFrame frame = avutil.av_frame_alloc();
  private final WaveformBuilder builder;
  private int damaged;

  private FfmpegReader(WaveformBuilder builder) {
    this.builder = builder;
  }

  static void read(Path path, WaveformBuilder builder, Consumer<String> warnings)
      throws IOException {
    FfmpegLoader.load(avformat.class);
    try (ChannelInput input = new ChannelInput(path);
        FfmpegReader reader = new FfmpegReader(builder)) {
      reader.decode(reader.open(input, path), Files.size(path), warnings);
      if (reader.container.iformat().name().getString().equals("ogg")
          && !OggTruncationCheck.isWhole(path)) {
        warnings.accept("it is cut short, or its end is damaged; what is there plays");
      }
    }
  }

  private AVStream open(ChannelInput input, Path path) throws IOException {
    container.pb(input.context);
    AVDictionary options = new AVDictionary(null);
    avutil.av_dict_set(options, "format_whitelist", FORMATS, 0);
    avutil.av_dict_set(options, "protocol_whitelist", "none", 0);
    int result;
    // The name is only a hint at the format.
    try (BytePointer name =
        new BytePointer(String.valueOf(path.getFileName()), StandardCharsets.UTF_8)) {
      result = avformat.avformat_open_input(container, name, null, options);
    }
    avutil.av_dict_free(options);
    if (result >= 0 && avformat.avformat_find_stream_info(container, (AVDictionary) null) >= 0) {
      for (int i = 0; i < container.nb_streams(); i++) {
        AVStream stream = container.streams(i);
        if (stream.codecpar().codec_type() == avutil.AVMEDIA_TYPE_AUDIO
            && stream.codecpar().ch_layout().nb_channels() > 0) {
          return stream;
        }
      }
    }
    throw new IOException(
        "it is not WAV, AIFF, MP3, Ogg or FLAC sound, or its header is cut short");
  }

  private void decode(AVStream stream, long fileSize, Consumer<String> warnings)
      throws IOException {
    AVCodec codec = avcodec.avcodec_find_decoder(stream.codecpar().codec_id());
    decoder.pkt_timebase(stream.time_base());
    if (codec == null
        || avcodec.avcodec_parameters_to_context(decoder, stream.codecpar()) < 0
        || avcodec.avcodec_open2(decoder, codec, (AVDictionary) null) < 0) {
      throw new IOException("its sound is coded in a way that cannot be read");
    }
    int rate = decoder.sample_rate();
    long claimed =
        Math.max(0, Math.round(stream.duration() * avutil.av_q2d(stream.time_base()) * rate));
    builder.open(rate, decoder.ch_layout().nb_channels(), claimed, fileSize * FRAMES_A_BYTE);
    while (avformat.av_read_frame(container, packet) >= 0) {
      if (packet.stream_index() == stream.index()) {
        damaged += avcodec.avcodec_send_packet(decoder, packet) < 0 ? 1 : 0;
        drain();
      }
      avcodec.av_packet_unref(packet);
    }
    avcodec.avcodec_send_packet(decoder, null);
    drain();
    String cut =
        "it is cut short: it has " + builder.taken() + " of its " + claimed + " sample frames";
    boolean isExact = List.of("flac", "aiff").contains(container.iformat().name().getString());
    if (isExact && damaged <= 1 && builder.taken() < claimed * 0.99) {
      throw new IOException(cut);
    } else if (container.duration_estimation_method() != avformat.AVFMT_DURATION_FROM_BITRATE
        && builder.taken() < claimed * 0.99 - rate / 4.0) {
      warnings.accept(cut);
    } else if (damaged > 0) {
      warnings.accept(
          "it is damaged in "
              + damaged
              + (damaged == 1 ? " place" : " places")
              + "; the rest plays");
    }
  }

  private void drain() throws IOException {
    while (avcodec.avcodec_receive_frame(decoder, frame) >= 0) {
      if (frame.sample_rate() != builder.sourceRate()) {
        throw new IOException("its sample rate changes in the middle");
      }
      int packed = avutil.av_get_packed_sample_fmt(frame.format());
      PcmFormat pcm = packed < PACKED.length ? PACKED[packed] : PcmFormat.S64;
      AVChannelLayout layout = frame.ch_layout();
      int channels = layout.nb_channels();
      ByteBuffer[] planes = new ByteBuffer[packed == frame.format() ? 1 : channels];
      long bytes = (long) frame.nb_samples() * pcm.bytes * channels / planes.length;
      Arrays.setAll(
          planes,
          i ->
              frame.extended_data(i).capacity(bytes).asByteBuffer().order(ByteOrder.nativeOrder()));
      long mask = layout.order() == avutil.AV_CHANNEL_ORDER_NATIVE ? layout.u_mask() : 0;
      builder.add(pcm, planes, channels, mask, frame.nb_samples());
    }
  }

  @Override
  public void close() {
    avutil.av_frame_free(frame);
    avcodec.av_packet_free(packet);
    avcodec.avcodec_free_context(decoder);
    avformat.avformat_close_input(container);
  }
}
