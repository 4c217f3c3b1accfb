package beatgraph.core.run;

/**
 * Plays a {@link Player}'s sound and is its master clock. The player calls it from one thread at a
 * time, and {@link #heard} at every frame.
 */
public interface Transport extends AutoCloseable {
  /** Starts to play a stream, unless paused. The transport is new or stopped. */
  void start(SoundStream stream);

  /** Drops all that has not been heard, and returns once nothing reads the stream any more. */
  void stop();

  /** Holds the sound and the clock, or lets them go on. It lasts across a stop and a start. */
  void setPaused(boolean isPaused);

  /**
   * Returns the seconds of the stream that have left the loudspeaker since {@link #start}. It never
   * falls, never passes what was read, and in the end is exactly the frames over the sample rate.
   */
  double heard();

  @Override
  void close();
}
