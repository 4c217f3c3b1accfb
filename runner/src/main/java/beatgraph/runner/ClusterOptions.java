package beatgraph.runner;

import static java.util.Objects.requireNonNull;

import beatgraph.runner.export.Cluster;
import beatgraph.runner.export.Export;
import beatgraph.runner.export.Job;
import beatgraph.runner.export.Range;
import beatgraph.runner.export.Resources;
import beatgraph.runner.video.Container;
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
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ClusterOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--cluster",
      arity = "0..1",
      paramLabel = "MASTER",
      description = "Draw on Apache Spark: at spark://HOST:PORT, or unless told at local[2].")
  private @Nullable String master;

  @Option(
      names = "--part-frames",
      paramLabel = "N",
      description = "The frames in each part that --cluster hands out: a second's unless told.")
  private @Nullable Integer partFrames;

  boolean isGiven() {
    return master != null;
  }

  void checkUsage() {
    if (partFrames != null && (partFrames < 1 || !isGiven())) {
      throw new ParameterException(
          command.commandLine(), "--part-frames is at least 1, and goes with --cluster");
    }
  }

  Export open(
      Job job, Range range, @Nullable Container container, List<Path> plugins, Resources resources)
      throws IOException {
    Cluster cluster =
        ServiceLoader.load(Cluster.class)
            .findFirst()
            .orElseThrow(
                () ->
                    new Failure(
                        "--cluster needs Spark, which is not installed: run 'mvn -Pcluster package' in a checkout, and copy cluster/target/spark into this installation's lib folder"));
    Cluster.Request request =
        new Cluster.Request(
            requireNonNull(master),
            range,
            container,
            partFrames,
            plugins,
            ((Main) command.root().userObject()).isVerbose(),
            line -> command.commandLine().getErr().println("beatgraph: " + line));
    return cluster.open(job, PackCommand.pack(job.program()).bytes(), request, resources);
  }
}
