package beatgraph.audio.playback;

/**
 * The playback position, as a smooth line fitted to the device's reports, which come in steps. The
 * playback thread steers it, and any thread reads it. All times are seconds.
 */
final class PlaybackClock {
  /** The time constant with which an error is corrected. */
  private static final double SETTLING = 0.3;

  /** An error larger than this is not jitter, and is corrected at once. */
  private static final double JUMP = 0.1;

  /** The position is the time minus this, up to the limit. */
  private volatile double origin;

  private volatile double limit;
  private double steeredAt;

  /** Sets the position at once. */
  void set(double now, double position) {
    origin = now - position;
    steeredAt = now;
  }

  /** Moves the clock toward a position that the device reports. */
  void steer(double now, double position) {
    double error = position - (now - origin);
    double share = Math.abs(error) > JUMP ? 1 : Math.min(1, (now - steeredAt) / SETTLING);
    origin = now - (now - origin + error * share);
    steeredAt = now;
  }

  /** Lets the clock run as far as a position, and no further. */
  void allow(double position) {
    limit = position;
  }

  double read(double now) {
    double most = limit; // Read first: a new limit must never meet an old origin.
    return Math.min(most, now - origin);
  }
}
