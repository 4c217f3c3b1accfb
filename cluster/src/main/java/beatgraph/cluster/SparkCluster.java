package beatgraph.cluster;

import beatgraph.runner.export.Cluster;
import beatgraph.runner.export.Export;
import beatgraph.runner.export.Job;
import beatgraph.runner.export.Resources;
import java.io.IOException;
import java.util.ServiceLoader;

/** Gives {@code render --cluster} its meaning. */
public final class SparkCluster implements Cluster {
  /** For {@link ServiceLoader}. */
  public SparkCluster() {}

  @Override
  public Export open(Job job, byte[] pack, Request request, Resources resources)
      throws IOException {
    return new ClusterExport(
        job, new Order(pack, request.plugins(), request.container()), request, resources);
  }
}
