package beatgraph.audio;

import beatgraph.core.graph.Graph;
import beatgraph.core.node.Block;
import beatgraph.core.run.Player;
import beatgraph.core.run.SoundStream;
import beatgraph.core.run.Transport;
import beatgraph.files.GraphFile;
import java.nio.file.Path;

/** A player whose sound a test pulls by hand, between edits and live events. */
public final class EditSession implements AutoCloseable {
  public final Player player;
  private SoundStream stream;

  /** Plays the node called {@code out}, of these members of a graph's {@code nodes}. */
  public EditSession(Path folder, String nodes) {
    Graph graph =
        GraphFile.parse(
            "{\"audio\": \"@out\", \"nodes\": {" + nodes.replace('\'', '"') + "}}",
            "session",
            folder);
    player = Player.of(graph).through(new ByHand()).open();
    player.frame();
  }

  /** Returns the left channel of the next blocks. */
  public float[] pull(int blocks) {
    player.frame();
    float[] left = new float[blocks * Block.FRAMES];
    float[] block = new float[2 * Block.FRAMES];
    for (int i = 0; i < left.length; i++) {
      if (i % Block.FRAMES == 0) {
        stream.read(block);
      }
      left[i] = block[2 * (i % Block.FRAMES)];
    }
    return left;
  }

  @Override
  public void close() {
    player.close();
  }

  private final class ByHand implements Transport {
    @Override
    public void start(SoundStream started) {
      stream = started;
    }

    @Override
    public void stop() {}

    @Override
    public void setPaused(boolean isPaused) {}

    @Override
    public double heard() {
      return 0;
    }

    @Override
    public void close() {}
  }
}
