package beatgraph.core.internal.port;

import beatgraph.core.internal.time.PlanClock;

/** The recent past of one audio or notes output, as the frame plan reads it. */
public interface SoundHistory {
  /** Returns the notes started up to and including now, as far as they are rendered. */
  double notesAt(PlanClock now);

  double peak(PlanClock now, double seconds);

  double rms(PlanClock now, double seconds);

  /** Fills two arrays of one length with the latest samples, the oldest first. */
  void copy(PlanClock now, float[] left, float[] right);
}
