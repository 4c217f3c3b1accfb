package beatgraph.bench.measure;

import java.io.IOException;

/** One way to take a cost. Less is better. */
@FunctionalInterface
public interface Measurement {
  /** Does the work once, and returns its seconds or its bytes. */
  double take() throws IOException;
}
