package beatgraph.runner.export;

import beatgraph.runner.video.VideoContainer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Has other processes draw an export's frames. It is found through {@link ServiceLoader}. */
public interface ClusterBackend {
  /**
   * What the command line asks for.
   *
   * @param master empty for the default
   * @param container null for a series of PNG files
   * @param partFrames null for the default
   * @param plugins the plug-ins' class path
   * @param notices takes lines for the user, from any thread
   */
  record ClusterRequest(
      String master,
      TimeRange range,
      @Nullable VideoContainer container,
      @Nullable Integer partFrames,
      List<Path> plugins,
      boolean isVerbose,
      Consumer<String> notices) {}

  /** Starts to render the job's program, of which this is the pack. */
  Export open(ExportJob job, byte[] pack, ClusterRequest request, ResourceStack resources)
      throws IOException;
}
