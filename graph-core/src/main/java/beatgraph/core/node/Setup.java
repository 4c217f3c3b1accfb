package beatgraph.core.node;

import beatgraph.core.asset.Asset;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.live.LiveInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** What a node can ask for, and report, while it is set up. */
public interface Setup {
  /** Reads a file into a value that never changes. */
  @FunctionalInterface
  interface Loader<T> {
    /**
     * Reads the file, through {@link java.nio.file.Files} alone: it may lie in a pack.
     *
     * @throws IOException with a message that gives the cause
     * @throws GraphException for problems at places within the file
     */
    T load(Path file) throws IOException;
  }

  /** Returns the node's id. An inline node's is its path, such as {@code post/effects/0}. */
  String id();

  /** Returns the sample frames in a second. */
  int sampleRate();

  /** Returns a seed made of the graph's seed and the node's id, so that two nodes differ. */
  long seed();

  /** Returns a seed made of the graph's seed and, if it is set, this input in place of the id. */
  long seed(NumberIn own);

  /** Returns the keys and MIDI devices, for a node that is played live. */
  LiveInput live();

  /** Returns where the node is written. */
  Position position();

  /** Returns where the input's value is written, or the node if the input is not set. */
  Position position(Input<?> input);

  /** Reports a problem. */
  void report(Problem problem);

  /** Reports an error in an input's value. */
  default void error(Input<?> input, String message) {
    report(Problem.error(position(input), id() + "." + input.name() + ": " + message));
  }

  /**
   * Returns the file's content, read once for all nodes that ask for this type of it. If the input
   * is not set, or the loader fails, the result is empty; a failure is reported.
   */
  <T> Optional<T> load(FileIn file, Class<T> type, Loader<T> loader);

  /**
   * Returns the content of a further file, such as one that the node's own file names. It is read
   * once, and watched for changes, like those of {@link #load}.
   *
   * @throws IOException if the loader does, or there is no such file; nothing is reported
   */
  <T> T read(Path file, Class<T> type, Loader<T> loader) throws IOException;

  /**
   * Has an asset decoded for as long as this node's clip plays. Outside a clip, and for a node that
   * makes sound, it is decoded at once, and kept. A failure is reported at the input.
   */
  void use(FileIn file, Asset<?> asset);
}
