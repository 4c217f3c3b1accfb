package beatgraph.runner.export;

import beatgraph.core.graph.GraphException;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.run.Program;
import beatgraph.files.pack.Pack;
import beatgraph.runner.console.CommandFailure;
import java.io.IOException;

/** Packs a demo, for {@code pack} and for the executors of a cluster. */
public final class DemoPacker {
  private DemoPacker() {}

  /** Packs a program, or says why it cannot be. */
  public static Pack pack(Program program) {
    try {
      return Pack.of(program);
    } catch (IOException failure) {
      throw new CommandFailure("cannot pack: " + Messages.cause(failure), failure);
    } catch (GraphException bad) {
      throw new CommandFailure(
          "the pack would not play; name files by relative paths\n" + bad.getMessage(), bad);
    }
  }
}
