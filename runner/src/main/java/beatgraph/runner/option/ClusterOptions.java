package beatgraph.runner.option;

import static java.util.Objects.requireNonNull;

import beatgraph.runner.console.CommandFailure;
import beatgraph.runner.export.ClusterBackend;
import beatgraph.runner.export.DemoPacker;
import beatgraph.runner.export.Export;
import beatgraph.runner.export.ExportJob;
import beatgraph.runner.export.ResourceStack;
import beatgraph.runner.export.TimeRange;
import beatgraph.runner.video.VideoContainer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that send a render to a cluster. */
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class ClusterOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--cluster",
      arity = "0..1",
      paramLabel = "MASTER",
      description =
          "Render on Apache Spark, with the master spark://HOST:PORT or local[N]. Default: local[2].")
  private @Nullable String master;

  @Option(
      names = "--part-frames",
      paramLabel = "N",
      description = "The number of frames in each --cluster task. Default: one second of frames.")
  private @Nullable Integer partFrames;

  public boolean isGiven() {
    return master != null;
  }

  public void checkUsage() {
    if (partFrames != null && (partFrames < 1 || !isGiven())) {
      throw new ParameterException(
          command.commandLine(), "--part-frames is at least 1, and goes with --cluster");
    }
  }

  public Export open(
      ExportJob job,
      TimeRange range,
      @Nullable VideoContainer container,
      List<Path> plugins,
      ResourceStack resources)
      throws IOException {
    ClusterBackend cluster =
        ServiceLoader.load(ClusterBackend.class)
            .findFirst()
            .orElseThrow(
                () ->
                    new CommandFailure(
                        "--cluster needs Spark, which is not installed: run 'mvn -Pcluster package' in a checkout, and copy cluster/target/spark into this installation's lib folder"));
    ClusterBackend.ClusterRequest request =
        new ClusterBackend.ClusterRequest(
            requireNonNull(master),
            range,
            container,
            partFrames,
            plugins,
            command.root().findOption("--verbose").<Boolean>getValue(),
            line -> command.commandLine().getErr().println("beatgraph: " + line));
    return cluster.open(job, DemoPacker.pack(job.program()).bytes(), request, resources);
  }
}
