package beatgraph.cluster;

import static java.util.Objects.requireNonNull;

import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.run.Program;
import beatgraph.runner.export.ClusterBackend;
import beatgraph.runner.export.Export;
import beatgraph.runner.export.ExportJob;
import beatgraph.runner.export.PngExport;
import beatgraph.runner.export.ResourceStack;
import beatgraph.runner.export.VideoJoin;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** The driver's side of a render: a step for each part that is missing, and then the join. */
final class ClusterExport implements Export {
  /** A part is held in memory, and PNG may hardly compress it. */
  private static final long MOST_PICTURE_BYTES = 64 << 20;

  private final ExportJob job;
  private final ClusterBackend.ClusterRequest request;
  private final PartStore store;
  private final List<FrameRange> missing;
  private final Set<RenderedPart.SerializedProblem> reported = new HashSet<>();
  private @Nullable JavaSparkContext spark;
  private @Nullable SparkJob dispatch;
  private @Nullable Path video;

  ClusterExport(
      ExportJob job,
      RenderRequest renderRequest,
      ClusterBackend.ClusterRequest request,
      ResourceStack resources)
      throws IOException {
    this.job = job;
    this.request = request;
    TimeGrid frames = new TimeGrid(job.program().fps());
    FrameRange whole = new FrameRange(request.range().first(frames), request.range().end(frames));
    if (request.container() != null) {
      // Staging now refuses an output that cannot be written before anything is drawn.
      video = job.staging().stage(job.output());
    }
    Path folder = job.output().resolveSibling(job.output().getFileName() + ".parts");
    store = new PartStore(folder, renderRequest.digest(), whole, job.staging());
    job.staging().afterCommit(store::clear);
    missing = store.missing(partFrames());
    if (store.finishedFrames() > 0) {
      request
          .notices()
          .accept(
              "resuming: "
                  + store.finishedFrames()
                  + " of "
                  + (whole.end() - whole.first())
                  + " frames are in "
                  + folder);
    }
    if (!missing.isEmpty()) {
      resources.own(this::disconnect);
      String name = "beatgraph " + job.output().getFileName();
      spark = SparkConnection.open(request.master(), name, request.isVerbose());
      dispatch = new SparkJob(spark, renderRequest, missing, store, request.notices());
    }
  }

  private long partFrames() {
    Program program = job.program();
    long second = (long) Math.ceil(program.fps());
    if (request.partFrames() != null) {
      return request.partFrames();
    } else if (request.container() != null) {
      return second;
    }
    return Math.max(
        1, Math.min(second, MOST_PICTURE_BYTES / (4L * program.width() * program.height())));
  }

  @Override
  public long stepCount() {
    return missing.size();
  }

  @Override
  public void step(long number) throws IOException {
    for (RenderedPart.SerializedProblem note : requireNonNull(dispatch).next()) {
      if (reported.add(note)) {
        job.problems().accept(note.problem());
      }
    }
  }

  @Override
  public void finish() throws IOException {
    disconnect();
    if (video != null) {
      List<Path> files = store.finished().stream().map(PartStore.StoredPart::file).toList();
      VideoJoin.write(job, request.range(), requireNonNull(request.container()), files, video);
    } else {
      for (PartStore.StoredPart stored : store.finished()) {
        stagePictures(stored);
      }
    }
  }

  private void stagePictures(PartStore.StoredPart stored) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(stored.file())))) {
      for (long frame = stored.part().first(); frame < stored.part().end(); frame++) {
        job.staging().write(PngExport.placeOf(frame, job.output()), in.readNBytes(in.readInt()));
      }
    }
  }

  private void disconnect() {
    if (spark != null) {
      // Stopping cancels the tasks, so the renderers are soon idle.
      spark.stop();
      spark = null;
      RenderPartTask.closeRenderers();
    }
  }
}
