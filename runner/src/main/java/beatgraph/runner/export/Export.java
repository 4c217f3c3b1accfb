package beatgraph.runner.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import reactor.core.publisher.Flux;

/**
 * One export in progress. All of it runs on the thread that opened it, which owns the GL context.
 */
public interface Export {
  /** Returns how many steps the work takes. */
  long stepCount();

  /** Does the next step. */
  void step(long number) throws IOException;

  /** Completes the staged files. */
  default void finish() throws IOException {}

  /** Does the steps as it is subscribed to, and gives the part done before and after each. */
  default Flux<Double> progress() {
    return Flux.generate(
        () -> 0L,
        (done, sink) -> {
          try {
            if (done > 0) {
              step(done - 1);
            }
            sink.next(done / (double) Math.max(1, stepCount()));
            if (done == stepCount()) {
              sink.complete();
            }
          } catch (IOException failure) {
            sink.error(new UncheckedIOException(failure));
          }
          return done + 1;
        });
  }
}
