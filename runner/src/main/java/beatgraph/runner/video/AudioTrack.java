package beatgraph.runner.video;

import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_FLT;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_FLTP;
import static org.bytedeco.ffmpeg.global.avutil.av_audio_fifo_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_audio_fifo_free;
import static org.bytedeco.ffmpeg.global.avutil.av_audio_fifo_read;
import static org.bytedeco.ffmpeg.global.avutil.av_audio_fifo_size;
import static org.bytedeco.ffmpeg.global.avutil.av_audio_fifo_write;
import static org.bytedeco.ffmpeg.global.avutil.av_channel_layout_default;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_make_q;
import static org.bytedeco.ffmpeg.global.swresample.swr_alloc_set_opts2;
import static org.bytedeco.ffmpeg.global.swresample.swr_convert;
import static org.bytedeco.ffmpeg.global.swresample.swr_free;
import static org.bytedeco.ffmpeg.global.swresample.swr_init;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avutil.AVAudioFifo;
import org.bytedeco.ffmpeg.avutil.AVChannelLayout;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swresample.SwrContext;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts stereo sound into the codec's frames, at a rate that the codec has. The encoder reports its
 * delay, and the muxer writes it down for players to skip.
 */
final class AudioTrack implements AutoCloseable {
  /** The most sample frames that {@link #write} takes. */
  static final int CHUNK = 4096;

  private static final int OPUS_RATE = 48_000;
  private static final Set<Integer> AAC_RATES = Set.of(32_000, 44_100, 48_000, 88_200, 96_000);

  private final StreamEncoder encoder;
  private final SwrContext resampler = new SwrContext(null);
  private final AVFrame given;
  private final AVFrame converted;
  private final AVAudioFifo waiting;
  private final int format;
  private long written;

  AudioTrack(Muxer muxer, VideoContainer container) throws IOException {
    format = container == VideoContainer.MP4 ? AV_SAMPLE_FMT_FLTP : AV_SAMPLE_FMT_FLT;
    encoder = new StreamEncoder(muxer, container == VideoContainer.MP4 ? "aac" : "libopus");
    given = FfmpegErrors.allocated(av_frame_alloc());
    converted = FfmpegErrors.allocated(av_frame_alloc());
    waiting = FfmpegErrors.allocated(av_audio_fifo_alloc(format, 2, 2 * CHUNK));
  }

  void open(VideoContainer container, int sampleRate) throws IOException {
    int rate =
        container == VideoContainer.MP4 && AAC_RATES.contains(sampleRate) ? sampleRate : OPUS_RATE;
    AVCodecContext context = encoder.context();
    AVChannelLayout stereo = context.ch_layout();
    av_channel_layout_default(stereo, 2);
    context.sample_fmt(format).sample_rate(rate).time_base(av_make_q(1, rate));
    encoder.open(
        container == VideoContainer.MP4
            ? Map.of("b", "256k", "aac_coder", "fast")
            : Map.of("b", "192k"));
    encoder.frame.format(format).ch_layout(stereo).nb_samples(context.frame_size());
    given.format(AV_SAMPLE_FMT_FLT).ch_layout(stereo).nb_samples(CHUNK);
    converted
        .format(format)
        .ch_layout(stereo)
        .nb_samples((int) (2L * CHUNK * rate / sampleRate) + CHUNK);
    FfmpegErrors.check(av_frame_get_buffer(given, 0), "allocate a frame");
    FfmpegErrors.check(av_frame_get_buffer(converted, 0), "allocate a frame");
    FfmpegErrors.check(
        swr_alloc_set_opts2(
            resampler, stereo, format, rate, stereo, AV_SAMPLE_FMT_FLT, sampleRate, 0, null),
        "resample");
    FfmpegErrors.check(swr_init(resampler), "resample");
  }

  void write(float[] interleaved, int frames) throws IOException {
    new FloatPointer(given.data(0)).put(interleaved, 0, 2 * frames);
    convert(given.data(), frames);
    while (av_audio_fifo_size(waiting) >= encoder.context().frame_size()) {
      encodeFrame();
    }
  }

  void finish() throws IOException {
    convert(null, 0);
    while (av_audio_fifo_size(waiting) > 0) {
      encodeFrame();
    }
    encoder.drain();
  }

  private void convert(@Nullable PointerPointer<?> samples, int frames) throws IOException {
    int count =
        FfmpegErrors.check(
            swr_convert(resampler, converted.data(), converted.nb_samples(), samples, frames),
            "resample");
    FfmpegErrors.check(av_audio_fifo_write(waiting, converted.data(), count), "resample");
  }

  /** Only the last frame can be short. */
  private void encodeFrame() throws IOException {
    encoder.claimFrame();
    int count =
        FfmpegErrors.check(
            av_audio_fifo_read(waiting, encoder.frame.data(), encoder.context().frame_size()),
            "encode");
    encoder.frame.nb_samples(count);
    encoder.encode(written);
    written += count;
  }

  @Override
  public void close() {
    av_audio_fifo_free(waiting);
    av_frame_free(converted);
    av_frame_free(given);
    swr_free(resampler);
    encoder.close();
  }
}
