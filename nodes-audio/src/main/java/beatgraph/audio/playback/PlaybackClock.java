package beatgraph.audio.playback;

/**
 * The position heard, as a smooth line through a device's reports, which come in steps. The
 * playback thread steers it, and any thread reads it. All times are seconds.
 */
final class PlaybackClock {
  /** How long an error takes to shrink to a third. */
  private static final double SETTLING = 0.3;

  /** An error that is no mere step of the device. */
  private static final double JUMP = 0.1;

  /** The position is the time less this, up to the limit. */
  private volatile double origin;

  private volatile double limit;
  private double steeredAt;

  /** Puts the line through a position. */
  void set(double now, double position) {
    origin = now - position;
    steeredAt = now;
  }

  /** Draws the line toward a position that the device reports. */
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
