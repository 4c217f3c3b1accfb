package beatgraph.runner.video;

import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.jspecify.annotations.Nullable;

/**
 * Writes a video file. One thread calls it; another encodes, a few frames behind, so a failure may
 * be thrown by a later call than the one that caused it, and at the latest by {@link #finish}.
 * Write picture and sound in step, since whichever is ahead waits in memory.
 */
public final class VideoWriter implements Closeable {
  private static final int FRAMES_AHEAD = 3;
  private static final int CHUNKS_AHEAD = 8;
  private static final Future<Void> IDLE = CompletableFuture.completedFuture(null);

  /** A buffer that the encoding thread has until its job is done. */
  private record BufferInUse<T>(T buffer, Future<Void> job) {}

  private interface PictureSetup {
    void addTo(VideoWriter writer) throws IOException;
  }

  private final Muxer muxer;
  private final long frameBytes;
  private final EncoderThread worker = new EncoderThread();
  private final Deque<BufferInUse<AVFrame>> frames = new ArrayDeque<>();
  private final Deque<BufferInUse<float[]>> chunks = new ArrayDeque<>();
  private @Nullable VideoTrack picture;
  private @Nullable ConcatenatedTrack joined;
  private @Nullable AudioTrack sound;
  private int chunkFrames;
  private boolean isFinished;
  private boolean isClosed;

  private VideoWriter(Muxer muxer, long frameBytes) {
    this.muxer = muxer;
    this.frameBytes = frameBytes;
  }

  /**
   * Creates the file. An odd size is padded to an even one, and a tiny one to 16 pixels, by
   * repeating the last column or row.
   *
   * @param file its name need not match the container
   * @param width 0 for no picture
   * @param sampleRate 0 for no sound
   */
  public static VideoWriter open(
      Path file, VideoContainer container, int width, int height, double fps, int sampleRate)
      throws IOException {
    boolean isValid = width == 0 ? sampleRate > 0 : width > 0 && height > 0 && fps > 0;
    if (!isValid || sampleRate < 0) {
      throw new IllegalArgumentException(
          "cannot write " + width + "x" + height + " at " + fps + " with " + sampleRate + " Hz");
    }
    return create(
        file,
        container,
        4L * width * height,
        sampleRate,
        writer -> {
          if (width > 0) {
            writer.startPicture(new VideoTrack(writer.muxer, container, width, height, fps));
          }
        });
  }

  /**
   * Creates a file whose frames {@link #copyFrame} takes from other files, as they are encoded.
   *
   * @param parts files that {@link #open} wrote, with one container, size and rate, and no sound
   * @param sampleRate 0 for no sound
   */
  public static VideoWriter joining(
      Path file, VideoContainer container, List<Path> parts, double fps, int sampleRate)
      throws IOException {
    return create(
        file,
        container,
        0,
        sampleRate,
        writer -> {
          writer.joined = new ConcatenatedTrack(writer.muxer, parts, fps);
          writer.joined.open();
        });
  }

  private static VideoWriter create(
      Path file, VideoContainer container, long frameBytes, int sampleRate, PictureSetup picture)
      throws IOException {
    VideoWriter writer;
    try {
      av_log_set_level(AV_LOG_QUIET);
      writer = new VideoWriter(new Muxer(file, container), frameBytes);
    } catch (LinkageError missing) {
      throw new IOException("cannot load FFmpeg's libraries: " + missing.getMessage(), missing);
    }
    try {
      picture.addTo(writer);
      if (sampleRate > 0) {
        writer.startSound(container, sampleRate);
      }
      writer.muxer.start();
      return writer;
    } catch (IOException | RuntimeException failure) {
      writer.close();
      throw failure;
    }
  }

  private void startPicture(VideoTrack track) throws IOException {
    picture = track;
    track.open();
    for (int i = 0; i < FRAMES_AHEAD; i++) {
      frames.add(new BufferInUse<>(track.newFrame(), IDLE));
    }
  }

  private void startSound(VideoContainer container, int sampleRate) throws IOException {
    sound = new AudioTrack(muxer, container);
    sound.open(container, sampleRate);
    for (int i = 0; i < CHUNKS_AHEAD; i++) {
      chunks.add(new BufferInUse<>(new float[2 * AudioTrack.CHUNK], IDLE));
    }
  }

  /** Adds the parts' next frame. */
  public void copyFrame() throws IOException {
    EncoderThread.await(worker.submit(writable(joined, "parts")::copyFrame));
  }

  /**
   * Adds the next frame. The buffer is copied, and can be filled again at once.
   *
   * @param rgba8 rows from the top, from the buffer's start; alpha is ignored
   */
  public void writeFrame(ByteBuffer rgba8) throws IOException {
    VideoTrack track = writable(picture, "picture");
    if (rgba8.capacity() < frameBytes) {
      throw new IllegalArgumentException(
          "a frame has " + frameBytes + " bytes, not " + rgba8.capacity());
    }
    AVFrame frame = awaitFirst(frames);
    track.copy(rgba8, frame);
    lendFirst(frames, () -> track.write(frame));
  }

  /** Adds the next sample frames, left and right in turn. The array is copied. */
  public void writeSound(float[] interleaved, int frames) throws IOException {
    AudioTrack track = writable(sound, "sound");
    int done = 0;
    while (done < frames) {
      int count = Math.min(frames - done, AudioTrack.CHUNK - chunkFrames);
      System.arraycopy(interleaved, 2 * done, awaitFirst(chunks), 2 * chunkFrames, 2 * count);
      done += count;
      chunkFrames += count;
      if (chunkFrames == AudioTrack.CHUNK) {
        sendChunk(track);
      }
    }
  }

  /** Encodes what is left and completes the file. Until this returns, the file is not usable. */
  public void finish() throws IOException {
    writable(muxer, "file");
    isFinished = true;
    if (sound != null && chunkFrames > 0) {
      sendChunk(sound);
    }
    EncoderThread.await(worker.submit(this::complete));
  }

  /** Frees everything. It does not finish the file, nor delete it. */
  @Override
  public void close() {
    if (isClosed) {
      return;
    }
    isClosed = true;
    worker.close();
    frames.forEach(frame -> av_frame_free(frame.buffer()));
    if (picture != null) {
      picture.close();
    }
    if (joined != null) {
      joined.close();
    }
    if (sound != null) {
      sound.close();
    }
    muxer.close();
  }

  private void complete() throws IOException {
    if (picture != null) {
      picture.finish();
    }
    if (sound != null) {
      sound.finish();
    }
    muxer.finish();
  }

  private void sendChunk(AudioTrack track) {
    float[] chunk = chunks.element().buffer();
    int count = chunkFrames;
    chunkFrames = 0;
    lendFirst(chunks, () -> track.write(chunk, count));
  }

  private static <T> T awaitFirst(Deque<BufferInUse<T>> ring) throws IOException {
    EncoderThread.await(ring.element().job());
    return ring.element().buffer();
  }

  private <T> void lendFirst(Deque<BufferInUse<T>> ring, EncoderThread.EncoderTask job) {
    ring.add(new BufferInUse<>(ring.remove().buffer(), worker.submit(job)));
  }

  private <T> T writable(@Nullable T part, String name) {
    if (part == null || isFinished || isClosed) {
      throw new IllegalStateException(
          part == null ? "the video has no " + name : "the video is finished or closed");
    }
    return part;
  }
}
