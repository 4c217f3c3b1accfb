package beatgraph.runner.command;

import beatgraph.core.internal.text.Messages;
import beatgraph.core.run.Clip;
import beatgraph.core.run.Program;
import beatgraph.files.Json;
import beatgraph.runner.chart.HtmlChart;
import beatgraph.runner.chart.TextChart;
import beatgraph.runner.console.CommandFailure;
import beatgraph.runner.export.StagedFiles;
import beatgraph.runner.option.GraphOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code beatgraph timeline}. */
@Command(name = "timeline", description = "Show the clips as a Gantt chart, with their depth.")
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class TimelineCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private GraphOptions graph;

  @Option(names = "--html", paramLabel = "F", description = "Write the chart as one web page.")
  private @Nullable Path page;

  @Option(names = "--json", description = "Print the clips as JSON.")
  private boolean isJson;

  @Override
  public Integer call() {
    Program program = graph.compile();
    List<Clip> clips = program.clips();
    String title = program.title().isEmpty() ? graph.path().toString() : program.title();
    PrintWriter out = command.commandLine().getOut();
    if (page != null) {
      try (StagedFiles staging = new StagedFiles()) {
        staging.write(page, HtmlChart.of(title, clips).getBytes(StandardCharsets.UTF_8));
        staging.commit();
      } catch (IOException failure) {
        throw new CommandFailure("cannot write " + page + ": " + Messages.cause(failure), failure);
      }
    }
    if (isJson) {
      out.println(
          Json.writeIndented(Map.of("clips", clips.stream().map(TimelineCommand::data).toList())));
    } else if (page == null) {
      out.print(TextChart.of(title, clips));
    }
    return 0;
  }

  private static Map<String, Object> data(Clip clip) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("effect", clip.effect());
    data.put("start", tidy(clip.start()));
    data.put("end", tidy(clip.end()));
    data.put("sequencePriority", clip.sequence().priority());
    data.put("priority", clip.priority());
    return data;
  }

  /** Takes the rounding error off a sum such as 0.1 + 0.2. */
  private static double tidy(double seconds) {
    return Double.isFinite(seconds)
        ? BigDecimal.valueOf(seconds).round(new MathContext(15)).doubleValue()
        : seconds;
  }
}
