package beatgraph.cluster;

import beatgraph.core.run.Program;
import beatgraph.gfx.internal.image.PngEncoder;
import beatgraph.runner.export.FrameRenderer;
import beatgraph.runner.video.VideoContainer;
import beatgraph.runner.video.VideoWriter;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Draws one part after another on an executor. It keeps its shaders, its state and its feedback
 * between them, so a later part replays only the frames in between. OpenGL ties all that to one
 * thread, and Spark's tasks run on any, so it has a thread of its own.
 */
final class PartRenderer implements AutoCloseable {
  /** Shader compilers need a deep stack. */
  private static final long STACK_BYTES = 8 << 20;

  private final ExecutorService thread = Executors.newSingleThreadExecutor(PartRenderer::newThread);
  private final @Nullable VideoContainer container;
  private final Program program;

  /** Never cleared: a node that has failed spoils the later parts too, and says so only once. */
  private final Set<RenderedPart.SerializedProblem> reported = new CopyOnWriteArraySet<>();

  private @Nullable FrameRenderer renderer;

  PartRenderer(RenderRequest renderRequest) throws IOException {
    container = renderRequest.container();
    program = renderRequest.compile();
  }

  private static Thread newThread(Runnable work) {
    Thread drawing = new Thread(null, work, "beatgraph-part", STACK_BYTES);
    drawing.setDaemon(true);
    return drawing;
  }

  /**
   * Draws and encodes a part.
   *
   * @throws IOException if this machine cannot, with a message for the user
   */
  RenderedPart draw(FrameRange part, BooleanSupplier isCancelled) throws IOException {
    try {
      byte[] content = thread.submit(() -> encode(part, isCancelled)).get();
      return new RenderedPart(part, content, List.copyOf(reported));
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("cancelled");
    } catch (ExecutionException failure) {
      Throwable cause = failure.getCause() == null ? failure : failure.getCause();
      if (cause instanceof OutOfMemoryError) {
        throw new IOException(
            "out of memory; lower --part-frames or raise spark.executor.memory", cause);
      }
      throw new IOException(
          cause.getMessage() == null ? cause.toString() : cause.getMessage(), cause);
    }
  }

  private byte[] encode(FrameRange part, BooleanSupplier isCancelled) throws IOException {
    if (renderer == null) {
      renderer =
          new FrameRenderer(
              program, problem -> reported.add(RenderedPart.SerializedProblem.of(problem)));
    }
    return container == null
        ? pictures(renderer, part, isCancelled)
        : video(renderer, container, part, isCancelled);
  }

  private byte[] pictures(FrameRenderer from, FrameRange part, BooleanSupplier isCancelled)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    for (long frame = part.first(); frame < part.end() && goesOn(isCancelled); frame++) {
      byte[] png = PngEncoder.encode(from.render(frame, false), program.width(), program.height());
      out.writeInt(png.length);
      out.write(png);
    }
    return bytes.toByteArray();
  }

  private byte[] video(
      FrameRenderer from, VideoContainer kind, FrameRange part, BooleanSupplier isCancelled)
      throws IOException {
    Path file = Files.createTempFile("beatgraph-", ".part");
    file.toFile().deleteOnExit();
    try (VideoWriter writer =
        VideoWriter.open(file, kind, program.width(), program.height(), program.fps(), 0)) {
      for (long frame = part.first(); frame < part.end() && goesOn(isCancelled); frame++) {
        writer.writeFrame(from.render(frame, true));
      }
      writer.finish();
      return Files.readAllBytes(file);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  /** Cancelling throws, so that a part which was cut short is never taken for a whole one. */
  private boolean goesOn(BooleanSupplier isCancelled) throws IOException {
    if (isCancelled.getAsBoolean()) {
      throw new InterruptedIOException("cancelled");
    }
    return reported.stream().noneMatch(RenderedPart.SerializedProblem::isError);
  }

  /** Returns once nothing is being drawn, since OpenGL must not be in use as the process ends. */
  @Override
  public void close() {
    CompletableFuture.runAsync(
            () -> {
              if (renderer != null) {
                renderer.close();
              }
            },
            thread)
        .join();
    thread.shutdown();
  }
}
