package beatgraph.audio.playback;

import java.io.IOException;

/**
 * A queue of stereo frames that plays at a fixed rate, and plays silence when it is empty. One
 * thread uses it from {@link #begin} to {@link #end}. It starts out paused.
 */
interface AudioDevice extends AutoCloseable {
  /** The most frames in one write. */
  int CHUNK = 512;

  /** Opens devices. */
  interface DeviceOpener {
    /** Opens a device, or says in the exception's message why there is none. */
    AudioDevice open(int sampleRate) throws IOException;
  }

  /** Returns the frames that the device takes from the queue at a time. */
  int period();

  /** Makes the calling thread the device's user. */
  void begin();

  /** Returns whether another write fits. */
  boolean hasRoom();

  void write(float[] interleaved, int frames);

  /** Starts or resumes playing. Once the queue has run empty, it is paused again. */
  void play();

  /** Pauses, and keeps what is queued. */
  void pause();

  /** Returns the frames that have left the queue since {@link #begin}. */
  long taken();

  /** Returns the seconds from the queue to the loudspeaker, as of the last {@link #taken}. */
  double latency();

  boolean isConnected();

  /** Drops what is queued, and lets go of the calling thread. */
  void end();

  @Override
  void close();
}
