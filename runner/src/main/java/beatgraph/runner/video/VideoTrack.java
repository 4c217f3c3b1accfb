package beatgraph.runner.video;

import static org.bytedeco.ffmpeg.global.avutil.AVCHROMA_LOC_LEFT;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_PRI_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_MPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_TRC_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_RGBA;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV420P;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_inv_q;
import static org.bytedeco.ffmpeg.global.avutil.av_make_q;
import static org.bytedeco.ffmpeg.global.avutil.av_opt_set_int;
import static org.bytedeco.ffmpeg.global.swscale.SWS_ACCURATE_RND;
import static org.bytedeco.ffmpeg.global.swscale.SWS_BILINEAR;
import static org.bytedeco.ffmpeg.global.swscale.SWS_CS_ITU709;
import static org.bytedeco.ffmpeg.global.swscale.SWS_FULL_CHR_H_INP;
import static org.bytedeco.ffmpeg.global.swscale.sws_alloc_context;
import static org.bytedeco.ffmpeg.global.swscale.sws_freeContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_getCoefficients;
import static org.bytedeco.ffmpeg.global.swscale.sws_init_context;
import static org.bytedeco.ffmpeg.global.swscale.sws_scale;
import static org.bytedeco.ffmpeg.global.swscale.sws_setColorspaceDetails;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.IntPointer;

/** Converts frames to BT.709 in 4:2:0, and encodes them. */
final class VideoTrack implements AutoCloseable {
  private static final int LEAST_SIDE = 16;
  private static final int MOST_H264_BLOCKS = 36_864;
  private static final int MOST_THREADS = 4;
  private static final int UNITY = 1 << 16;

  private static final String FINE = "15";

  /** The H.264 quantiser at which even pure noise fits into the encoder's buffer. */
  private static final String COARSE = "26";

  private final VideoContainer container;
  private final double fps;
  private final int width;
  private final int height;
  private final int paddedWidth;
  private final int paddedHeight;
  private final StreamEncoder encoder;
  private final SwsContext converter;
  private long count;
  private long coarseUntil = -1;

  VideoTrack(Muxer muxer, VideoContainer container, int width, int height, double fps)
      throws IOException {
    this.container = container;
    this.fps = fps;
    this.width = width;
    this.height = height;
    paddedWidth = Math.max(LEAST_SIDE, width + width % 2);
    paddedHeight = Math.max(LEAST_SIDE, height + height % 2);
    if (container == VideoContainer.MP4
        && ((width + 15) / 16) * ((height + 15) / 16) > MOST_H264_BLOCKS) {
      throw new IOException(
          width
              + "x"
              + height
              + " is more than the 4096x2304 pixels that the H.264 encoder takes; write .webm or a PNG series");
    }
    encoder =
        new StreamEncoder(muxer, container == VideoContainer.MP4 ? "libopenh264" : "libvpx-vp9");
    converter = FfmpegErrors.allocated(sws_alloc_context());
  }

  void open() throws IOException {
    openEncoder(FINE);
    encoder.frame.format(AV_PIX_FMT_YUV420P).width(paddedWidth).height(paddedHeight);
    openConverter();
  }

  private void openEncoder(String quantiser) throws IOException {
    AVRational rate = FfmpegErrors.rate(fps);
    encoder
        .context()
        .width(paddedWidth)
        .height(paddedHeight)
        .pix_fmt(AV_PIX_FMT_YUV420P)
        .framerate(rate)
        .time_base(av_inv_q(rate))
        .sample_aspect_ratio(av_make_q(1, 1))
        .colorspace(AVCOL_SPC_BT709)
        .color_primaries(AVCOL_PRI_BT709)
        .color_trc(AVCOL_TRC_BT709)
        .color_range(AVCOL_RANGE_MPEG)
        .chroma_sample_location(AVCHROMA_LOC_LEFT)
        .gop_size(framesPerKey())
        .thread_count(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
    // Both codecs are held to a quality, not a bit rate: dark glows show every saving.
    encoder.open(
        container == VideoContainer.MP4
            ? Map.of(
                "profile", "high", "coder", "cabac", "rc_mode", "quality", "b", "200M", "qmin",
                quantiser, "qmax", quantiser)
            : Map.of(
                "b",
                "0",
                "crf",
                "14",
                "deadline",
                "realtime",
                "cpu-used",
                "7",
                "row-mt",
                "1",
                "lag-in-frames",
                "0"));
  }

  private int framesPerKey() {
    return (int) Math.ceil(2 * fps);
  }

  private void openConverter() throws IOException {
    Map<String, Integer> options =
        Map.of(
            "srcw",
            paddedWidth,
            "srch",
            paddedHeight,
            "src_format",
            AV_PIX_FMT_RGBA,
            "dstw",
            paddedWidth,
            "dsth",
            paddedHeight,
            "dst_format",
            AV_PIX_FMT_YUV420P,
            "dst_h_chr_pos",
            0,
            "sws_flags",
            SWS_BILINEAR | SWS_ACCURATE_RND | SWS_FULL_CHR_H_INP);
    for (Map.Entry<String, Integer> option : options.entrySet()) {
      FfmpegErrors.check(
          av_opt_set_int(converter, option.getKey(), option.getValue(), 0), "convert colours");
    }
    FfmpegErrors.check(sws_init_context(converter, null, null), "convert colours");
    IntPointer bt709 = sws_getCoefficients(SWS_CS_ITU709);
    FfmpegErrors.check(
        sws_setColorspaceDetails(converter, bt709, 1, bt709, 0, 0, UNITY, UNITY),
        "convert colours");
  }

  /** Returns a frame for {@link #copy} to fill, which the caller must free. */
  AVFrame newFrame() throws IOException {
    AVFrame frame = FfmpegErrors.allocated(av_frame_alloc());
    frame.format(AV_PIX_FMT_RGBA).width(paddedWidth).height(paddedHeight);
    int result = av_frame_get_buffer(frame, 0);
    if (result < 0) {
      av_frame_free(frame);
      FfmpegErrors.check(result, "allocate a frame");
    }
    return frame;
  }

  /** Copies pixels, repeating the last column and row into the padding. Any thread may call it. */
  void copy(ByteBuffer rgba8, AVFrame into) {
    int stride = into.linesize(0);
    ByteBuffer from = rgba8.duplicate().clear();
    ByteBuffer to = into.data(0).capacity((long) stride * paddedHeight).asByteBuffer();
    for (int y = 0; y < paddedHeight; y++) {
      to.put(y * stride, from, 4 * width * Math.min(y, height - 1), 4 * width);
      for (int x = width; x < paddedWidth; x++) {
        to.putInt(y * stride + 4 * x, to.getInt(y * stride + 4 * (width - 1)));
      }
    }
  }

  void write(AVFrame rgba) throws IOException {
    encoder.claimFrame();
    AVFrame yuv = encoder.frame;
    FfmpegErrors.check(
        sws_scale(
            converter, rgba.data(), rgba.linesize(), 0, paddedHeight, yuv.data(), yuv.linesize()),
        "convert colours");
    if (count == coarseUntil) {
      encoder.reset();
      openEncoder(FINE);
    }
    // OpenH264 gives up on a frame that hardly compresses. Its headers are the same at any
    // quantiser, so a coarser encoder can carry on in the same stream for a while.
    if (container == VideoContainer.WEBM) {
      encoder.encode(count);
    } else if (!encoder.tryEncode(count)) {
      encoder.reset();
      openEncoder(COARSE);
      coarseUntil = count + framesPerKey();
      encoder.encode(count);
    }
    count++;
  }

  void finish() throws IOException {
    encoder.drain();
  }

  @Override
  public void close() {
    sws_freeContext(converter);
    encoder.close();
  }
}
