package beatgraph.audio.file;

import beatgraph.core.graph.Limits;
import beatgraph.core.node.Block;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects decoded samples into a waveform: downmixed, resampled, and within the size limit. */
final class WaveformBuilder implements AutoCloseable {
  static final int CHUNK_FRAMES = 8192;

  private float[][] channels = {};
  private float[] chunk = {};
  private @Nullable Resampler resampler;
  private int rate;
  private int sourceRate;
  private long taken;
  private int length;

  /** Collects at this rate, or at {@link Waveform#OWN_RATE}. */
  WaveformBuilder(int rate) {
    this.rate = rate;
  }

  /**
   * Starts a sound.
   *
   * @param claimed the length in frames that its header states
   * @param believable the most frames to allocate before they have been decoded
   */
  void open(int fileRate, int fileChannels, long claimed, long believable) throws IOException {
    if (fileRate < Waveform.LEAST_RATE || fileRate > Waveform.MOST_RATE) {
      throw new IOException("its sample rate, " + fileRate + " Hz, is not from 1000 to 768000");
    }
    sourceRate = fileRate;
    rate = rate == Waveform.OWN_RATE ? fileRate : rate;
    channels = new float[Math.min(2, fileChannels)][];
    requireRoom(converted(claimed));
    Arrays.setAll(channels, i -> new float[(int) converted(Math.min(claimed, believable))]);
    if (rate != fileRate) {
      resampler = Resampler.open(fileRate, rate, channels.length);
    }
  }

  int sourceRate() {
    return sourceRate;
  }

  /** Returns the frames added so far. */
  long taken() {
    return taken;
  }

  private long converted(long frames) {
    return (long) Math.ceil((double) frames * rate / sourceRate);
  }

  private int mostFrames() {
    return Limits.ASSET_BYTES / Float.BYTES / channels.length;
  }

  private void requireRoom(long frames) throws IOException {
    if (frames > mostFrames()) {
      throw new IOException(
          "its " + frames / rate + " s of sound pass the limit of 1 GiB for a decoded asset");
    }
  }

  /** Adds frames from one buffer for each channel, or from one that has them interleaved. */
  void add(PcmFormat format, ByteBuffer[] planes, int fileChannels, long mask, int frames)
      throws IOException {
    int width = channels.length;
    chunk = chunk.length < width * frames ? new float[width * frames] : chunk;
    Arrays.fill(chunk, 0, width * frames, 0);
    boolean isPlanar = planes.length > 1;
    int stride = format.bytes * (isPlanar ? 1 : fileChannels);
    for (int channel = 0; channel < fileChannels; channel++) {
      ByteBuffer data = planes[isPlanar ? channel : 0];
      int first = isPlanar ? 0 : channel * format.bytes;
      float[] gains = Downmix.gains(channel, fileChannels, mask);
      for (int side = 0; side < width; side++) {
        for (int i = 0; i < frames && gains[side] != 0; i++) {
          chunk[i * width + side] += gains[side] * format.at(data, first + i * stride);
        }
      }
    }
    add(chunk, frames);
  }

  /** Adds interleaved frames that have the waveform's own channels. */
  void add(float[] interleaved, int frames) throws IOException {
    taken += frames;
    requireRoom(converted(taken));
    feed(interleaved, frames);
  }

  private void feed(float[] interleaved, int frames) throws IOException {
    int made = resampler == null ? frames : resampler.convert(interleaved, frames);
    float[] samples = resampler == null ? interleaved : resampler.output();
    int count = (int) Math.min(made, converted(taken) - length);
    for (int side = 0; side < channels.length; side++) {
      if (length + count > channels[side].length) {
        channels[side] =
            Arrays.copyOf(channels[side], Math.min(mostFrames(), length + length / 2 + count));
      }
      float[] channel = channels[side];
      for (int i = 0; i < count; i++) {
        channel[length + i] = samples[i * channels.length + side];
      }
    }
    length += count;
  }

  Waveform finish() throws IOException {
    if (taken == 0) {
      throw new IOException("it holds no sound");
    }
    // The resampler waits for what follows the last sample, which is silence.
    float[] silence = new float[2 * Block.FRAMES];
    while (length < converted(taken)) {
      feed(silence, Block.FRAMES);
    }
    for (int side = 0; side < channels.length; side++) {
      channels[side] =
          channels[side].length == length ? channels[side] : Arrays.copyOf(channels[side], length);
    }
    return new Waveform(rate, channels);
  }

  @Override
  public void close() {
    if (resampler != null) {
      resampler.close();
    }
  }
}
