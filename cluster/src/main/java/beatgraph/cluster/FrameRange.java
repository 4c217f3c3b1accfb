package beatgraph.cluster;

import java.io.Serializable;

/** The frames from one number up to but excluding another. */
record FrameRange(long first, long end) implements Serializable {
  @Override
  public String toString() {
    return "frames " + first + " to " + (end - 1);
  }
}
