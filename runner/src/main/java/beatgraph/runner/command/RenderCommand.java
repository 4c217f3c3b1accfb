package beatgraph.runner.command;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.run.Program;
import beatgraph.runner.console.CommandFailure;
import beatgraph.runner.console.ProblemPrinter;
import beatgraph.runner.console.ProgressLine;
import beatgraph.runner.export.Export;
import beatgraph.runner.export.ExportJob;
import beatgraph.runner.export.PngExport;
import beatgraph.runner.export.ResourceStack;
import beatgraph.runner.export.StagedFiles;
import beatgraph.runner.export.TimeRange;
import beatgraph.runner.export.VideoExport;
import beatgraph.runner.export.WavExport;
import beatgraph.runner.option.ClusterOptions;
import beatgraph.runner.option.GraphOptions;
import beatgraph.runner.option.ProfileOption;
import beatgraph.runner.option.RangeOptions;
import beatgraph.runner.video.VideoContainer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code beatgraph render}. */
@Command(
    name = "render",
    description = "Export video, sound or pictures. Needs no display or sound card.")
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class RenderCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private GraphOptions graph;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .mp4, .webm, .wav or .png file, or a series such as dir/%%05d.png.")
  private Path output;

  @Mixin private RangeOptions rangeOptions;

  @Option(names = "--fps", paramLabel = "N", description = "Frames in a second.")
  private @Nullable Double fps;

  @Option(names = "--rate", paramLabel = "HZ", description = "The sample rate.")
  private @Nullable Double rate;

  @Option(
      names = "--bits",
      paramLabel = "16|24|32",
      description = "A WAV's depth: 16 unless told; 32 is float.")
  private @Nullable Integer bits;

  @Mixin private ClusterOptions cluster;
  @Mixin private ProfileOption profile;

  @Override
  public Integer call() {
    String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
    String format = name.substring(name.lastIndexOf('.') + 1);
    checkUsage(name, format);
    cluster.checkUsage();
    graph.override("fps", "--fps", fps);
    graph.override("sampleRate", "--rate", rate);
    Program program = graph.compile();
    PrintWriter err = command.commandLine().getErr();
    ProblemPrinter problems = new ProblemPrinter(err);
    try (StagedFiles staging = new StagedFiles()) {
      run(
          format,
          new ExportJob(program, output, staging, problems, profile.open(staging)),
          problems);
      if (!problems.hasError()) {
        profile.report(command.commandLine().getOut());
        staging.commit();
      }
    } catch (IOException failure) {
      throw cannotWrite(failure);
    } catch (UncheckedIOException failure) {
      throw cannotWrite(requireNonNull(failure.getCause()));
    }
    return problems.hasError() ? 1 : 0;
  }

  private void run(String format, ExportJob job, ProblemPrinter problems) throws IOException {
    try (ResourceStack resources = new ResourceStack();
        ProgressLine progress = new ProgressLine(command.commandLine().getErr())) {
      Export export =
          job.traced(open(format, job, resources), format.equals("wav") ? "sound" : "frame");
      export.progress().takeUntil(done -> problems.hasError()).doOnNext(progress::show).blockLast();
      if (!problems.hasError()) {
        export.finish();
      }
    }
  }

  private void checkUsage(String name, String format) {
    String mistake = null;
    if (!name.matches("(?s).*\\.(mp4|webm|wav|png)")) {
      mistake = "the output's name must end in .mp4, .webm, .wav or .png";
    } else if (bits != null && bits != 16 && bits != 24 && bits != 32) {
      mistake = "--bits is 16, 24 or 32";
    } else if (bits != null && !format.equals("wav")) {
      mistake = "--bits is for .wav only";
    } else if (cluster.isGiven()
        && !(format.equals("png") ? PngExport.isSeries(output) : !format.equals("wav"))) {
      mistake =
          "--cluster splits frames, so it is for .mp4, .webm and a series such as dir/%05d.png";
    } else if (cluster.isGiven() && profile.isGiven()) {
      mistake = "--profile measures one process, so it does not go with --cluster";
    }
    if (mistake != null) {
      throw new ParameterException(command.commandLine(), mistake);
    }
  }

  private Export open(String format, ExportJob job, ResourceStack resources) throws IOException {
    Program program = job.program();
    VideoContainer container = format.equals("mp4") ? VideoContainer.MP4 : VideoContainer.WEBM;
    if (cluster.isGiven()) {
      require(program.hasVideo(), "\"video\"");
      return cluster.open(
          job,
          withFrames(program),
          format.equals("png") ? null : container,
          graph.pluginPlaces(),
          resources);
    }
    switch (format) {
      case "wav" -> {
        require(program.hasAudio(), "\"audio\"");
        return new WavExport(
            job, rangeOptions.closed(program), bits == null ? 16 : bits, resources);
      }
      case "png" -> {
        require(program.hasVideo(), "\"video\"");
        return PngExport.isSeries(output)
            ? PngExport.series(job, withFrames(program), resources)
            : PngExport.still(job, rangeOptions.from(program), resources);
      }
      default -> {
        require(program.hasVideo() || program.hasAudio(), "\"video\" or \"audio\"");
        return new VideoExport(job, withFrames(program), container, resources);
      }
    }
  }

  private TimeRange withFrames(Program program) {
    TimeRange range = rangeOptions.closed(program);
    TimeGrid frames = new TimeGrid(program.fps());
    if (range.first(frames) == range.end(frames)) {
      throw new CommandFailure("no frame falls between --seek and --until");
    }
    return range;
  }

  private void require(boolean isThere, String key) {
    if (!isThere) {
      throw new GraphException(
          Position.of(graph.path().toString()),
          "the graph has no " + key + " to write to " + output);
    }
  }

  private CommandFailure cannotWrite(IOException failure) {
    return new CommandFailure("cannot write " + output + ": " + Messages.cause(failure), failure);
  }
}
