package beatgraph.audio.file;

import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_FLT;
import static org.bytedeco.ffmpeg.global.avutil.av_opt_set;
import static org.bytedeco.ffmpeg.global.avutil.av_opt_set_int;
import static org.bytedeco.ffmpeg.global.swresample.swr_alloc;
import static org.bytedeco.ffmpeg.global.swresample.swr_convert;
import static org.bytedeco.ffmpeg.global.swresample.swr_free;
import static org.bytedeco.ffmpeg.global.swresample.swr_get_out_samples;
import static org.bytedeco.ffmpeg.global.swresample.swr_init;

import java.io.IOException;
import java.util.List;
import org.bytedeco.ffmpeg.global.swresample;
import org.bytedeco.ffmpeg.swresample.SwrContext;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.PointerPointer;

/** FFmpeg's windowed-sinc resampler, for interleaved floats. It adds no delay. */
final class Resampler implements AutoCloseable {
  private static final int TAPS = 96;

  private final SwrContext context;
  private final int channels;
  private float[] output = {};

  private Resampler(SwrContext context, int channels) {
    this.context = context;
    this.channels = channels;
  }

  static Resampler open(int from, int to, int channels) throws IOException {
    FfmpegLoader.load(swresample.class);
    SwrContext context = swr_alloc();
    for (String end : List.of("in", "out")) {
      av_opt_set(context, end + "_chlayout", channels == 1 ? "mono" : "stereo", 0);
      av_opt_set_int(context, end + "_sample_fmt", AV_SAMPLE_FMT_FLT, 0);
      av_opt_set_int(context, end + "_sample_rate", end.equals("in") ? from : to, 0);
    }
    av_opt_set_int(context, "filter_size", TAPS, 0);
    av_opt_set_int(context, "kaiser_beta", 11, 0);
    if (swr_init(context) < 0) {
      swr_free(context);
      throw new IOException("it cannot be resampled from " + from + " to " + to + " Hz");
    }
    return new Resampler(context, channels);
  }

  /** Takes frames, and returns how many are now in the {@link #output}. */
  int convert(float[] interleaved, int frames) throws IOException {
    int room = Math.max(1, swr_get_out_samples(context, frames));
    try (FloatPointer in = new FloatPointer(interleaved);
        FloatPointer out = new FloatPointer((long) room * channels);
        PointerPointer<Pointer> ins = new PointerPointer<>(new Pointer[] {in});
        PointerPointer<Pointer> outs = new PointerPointer<>(new Pointer[] {out})) {
      int made = swr_convert(context, outs, room, ins, frames);
      if (made < 0) {
        throw new IOException("there is not enough memory to resample it");
      }
      output = output.length < made * channels ? new float[room * channels] : output;
      out.get(output, 0, made * channels);
      return made;
    }
  }

  float[] output() {
    return output;
  }

  @Override
  public void close() {
    swr_free(context);
  }
}
