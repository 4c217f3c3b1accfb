package beatgraph.core.node;

import beatgraph.core.internal.port.AudioBuffer;

/**
 * The stretch of sound that is being rendered.
 *
 * <p>An event belongs to the sample nearest to it. So a block owns the positions from {@link #from}
 * up to but excluding {@link #until}, which is the next block's {@code from}, bit for bit: no event
 * is lost or doubled, whatever the tempo does.
 */
public interface Block {
  /** The sample frames in a block. */
  int FRAMES = AudioBuffer.FRAMES;

  /** Returns the number of the block's first sample frame, counted from the demo's start. */
  long start();

  /** Returns the position at this many sample frames after the block's start. */
  double position(Axis axis, double offset);

  /** Returns the first position that the block owns. */
  default double from(Axis axis) {
    return position(axis, -0.5);
  }

  /** Returns the first position that the next block owns. */
  default double until(Axis axis) {
    return position(axis, FRAMES - 0.5);
  }

  /** Returns the offset of the sample nearest to a position, held within the block. */
  default int offsetOf(Axis axis, double position) {
    int offset = 0;
    for (int step = FRAMES / 2; step > 0; step /= 2) {
      if (position(axis, offset + step - 0.5) <= position) {
        offset += step;
      }
    }
    return offset;
  }
}
