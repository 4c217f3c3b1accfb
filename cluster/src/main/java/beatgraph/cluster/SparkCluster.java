package beatgraph.cluster;

import beatgraph.runner.export.ClusterBackend;
import beatgraph.runner.export.Export;
import beatgraph.runner.export.ExportJob;
import beatgraph.runner.export.ResourceStack;
import java.io.IOException;
import java.util.ServiceLoader;

/** Runs {@code render --cluster} on Spark. */
public final class SparkCluster implements ClusterBackend {
  /** For {@link ServiceLoader}. */
  public SparkCluster() {}

  @Override
  public Export open(ExportJob job, byte[] pack, ClusterRequest request, ResourceStack resources)
      throws IOException {
    return new ClusterExport(
        job, new RenderRequest(pack, request.plugins(), request.container()), request, resources);
  }
}
