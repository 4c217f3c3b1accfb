package beatgraph.audio.playback;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALC10;
import org.lwjgl.openal.ALCapabilities;
import org.lwjgl.openal.EXTDisconnect;
import org.lwjgl.openal.EXTFloat32;
import org.lwjgl.openal.EXTThreadLocalContext;
import org.lwjgl.openal.SOFTDirectChannels;
import org.lwjgl.openal.SOFTHRTF;
import org.lwjgl.openal.SOFTOutputLimiter;
import org.lwjgl.openal.SOFTSourceLatency;

/**
 * The default sound card, as one streaming OpenAL source. With float buffers, direct channels, no
 * limiter and the mixer at the stream's rate, samples pass through unchanged.
 */
final class OpenAlDevice implements AudioDevice {
  private static final int BUFFERS = 64;

  private final long device;
  private final long context;
  private final int sampleRate;
  private final int period;
  private final ALCapabilities capabilities;
  private final int source;
  private final int[] buffers = new int[BUFFERS];
  private final int[] framesIn = new int[BUFFERS];

  // LWJGL's shorter overloads would allocate these at every call.
  private final FloatBuffer samples = BufferUtils.createFloatBuffer(2 * CHUNK);
  private final IntBuffer number = BufferUtils.createIntBuffer(1);
  private final LongBuffer offsetAndLatency = BufferUtils.createLongBuffer(2);

  private long queuedBuffers;
  private long finishedBuffers;
  private long finishedFrames;

  /** Opens the default device. */
  static AudioDevice open(int sampleRate) throws IOException {
    long device;
    try {
      AlsaErrorSilencer.install();
      device = ALC10.alcOpenDevice((ByteBuffer) null);
    } catch (LinkageError noLibrary) {
      throw new IOException("OpenAL could not be loaded: " + noLibrary.getMessage(), noLibrary);
    }
    if (device == 0) {
      throw new IOException("no sound device was found");
    }
    int[] attributes = {
      ALC10.ALC_FREQUENCY,
      sampleRate,
      SOFTOutputLimiter.ALC_OUTPUT_LIMITER_SOFT,
      ALC10.ALC_FALSE,
      SOFTHRTF.ALC_HRTF_SOFT,
      ALC10.ALC_FALSE,
      0
    };
    long context = ALC10.alcCreateContext(device, attributes);
    if (context == 0) {
      ALC10.alcCloseDevice(device);
      throw new IOException("the sound device would not start");
    }
    return new OpenAlDevice(device, context, sampleRate);
  }

  private OpenAlDevice(long device, long context, int sampleRate) {
    this.device = device;
    this.context = context;
    this.sampleRate = sampleRate;
    period = sampleRate / Math.max(1, ALC10.alcGetInteger(device, ALC10.ALC_REFRESH));
    EXTThreadLocalContext.alcSetThreadContext(context);
    capabilities = AL.createCapabilities(ALC.createCapabilities(device));
    source = AL10.alGenSources();
    AL10.alSourcei(source, SOFTDirectChannels.AL_DIRECT_CHANNELS_SOFT, AL10.AL_TRUE);
    AL10.alGenBuffers(buffers);
    detach();
  }

  @Override
  public int period() {
    return period;
  }

  @Override
  public void begin() {
    EXTThreadLocalContext.alcSetThreadContext(context);
    AL.setCurrentThread(capabilities);
    queuedBuffers = 0;
    finishedBuffers = 0;
    finishedFrames = 0;
  }

  @Override
  public boolean hasRoom() {
    return queuedBuffers - finishedBuffers < BUFFERS;
  }

  @Override
  public void write(float[] interleaved, int frames) {
    int index = (int) (queuedBuffers % BUFFERS);
    samples.clear().put(interleaved, 0, 2 * frames).flip();
    AL10.alBufferData(buffers[index], EXTFloat32.AL_FORMAT_STEREO_FLOAT32, samples, sampleRate);
    AL10.alSourceQueueBuffers(source, number.put(0, buffers[index]));
    framesIn[index] = frames;
    queuedBuffers++;
    if (get(AL10.AL_SOURCE_STATE) == AL10.AL_STOPPED) {
      // It has only just run empty, so all but this buffer are played.
      unqueue(queuedBuffers - finishedBuffers - 1);
      AL10.alSourceRewind(source);
    }
  }

  @Override
  public void play() {
    int state = get(AL10.AL_SOURCE_STATE);
    if (state == AL10.AL_INITIAL || state == AL10.AL_PAUSED) {
      AL10.alSourcePlay(source);
    }
  }

  @Override
  public void pause() {
    AL10.alSourcePause(source);
  }

  @Override
  public long taken() {
    SOFTSourceLatency.alGetSourcei64vSOFT(
        source, SOFTSourceLatency.AL_SAMPLE_OFFSET_LATENCY_SOFT, offsetAndLatency);
    long position = finishedFrames + (offsetAndLatency.get(0) >> 32);
    boolean ranEmpty = get(AL10.AL_SOURCE_STATE) == AL10.AL_STOPPED;
    unqueue(get(AL10.AL_BUFFERS_PROCESSED));
    if (ranEmpty) {
      AL10.alSourceRewind(source); // A stopped source would count new buffers as played.
    }
    return Math.max(position, finishedFrames);
  }

  @Override
  public double latency() {
    return offsetAndLatency.get(1) / 1e9;
  }

  @Override
  public boolean isConnected() {
    ALC10.alcGetIntegerv(device, EXTDisconnect.ALC_CONNECTED, number);
    return number.get(0) != ALC10.ALC_FALSE;
  }

  @Override
  public void end() {
    AL10.alSourceRewind(source);
    AL10.alSourcei(source, AL10.AL_BUFFER, AL10.AL_NONE);
    detach();
  }

  @Override
  public void close() {
    begin();
    AL10.alDeleteSources(source);
    AL10.alDeleteBuffers(buffers);
    detach();
    ALC10.alcDestroyContext(context);
    ALC10.alcCloseDevice(device);
  }

  private void unqueue(long count) {
    for (long i = 0; i < count; i++) {
      AL10.alSourceUnqueueBuffers(source, number);
      finishedFrames += framesIn[(int) (finishedBuffers++ % BUFFERS)];
    }
  }

  private int get(int property) {
    AL10.alGetSourcei(source, property, number);
    return number.get(0);
  }

  private static void detach() {
    AL.setCurrentThread(null);
    EXTThreadLocalContext.alcSetThreadContext(0);
  }
}
