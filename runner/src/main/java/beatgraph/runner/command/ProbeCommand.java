package beatgraph.runner.command;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.internal.port.PortTrait;
import beatgraph.core.internal.port.PortType;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.port.PortView;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.core.run.Reading;
import beatgraph.runner.console.CommandFailure;
import beatgraph.runner.console.ProblemPrinter;
import beatgraph.runner.export.TimeRange;
import beatgraph.runner.option.GraphOptions;
import beatgraph.runner.option.RangeOptions;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code beatgraph probe}. */
@Command(name = "probe", description = "Print ports' values as CSV, a row a frame.")
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class ProbeCommand implements Callable<Integer> {
  /** Asking whether the reader has gone flushes the output, so it is not done at every row. */
  private static final int ROWS_BETWEEN_FLUSHES = 512;

  @Spec private CommandSpec command;
  @Mixin private GraphOptions graph;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PORT",
      description = "ID or ID.PORT, of any node.")
  private List<String> ports;

  @Mixin private RangeOptions rangeOptions;

  @Option(names = "--fps", paramLabel = "N", description = "Rows in a second.")
  private @Nullable Double fps;

  @Override
  public Integer call() {
    graph.override("fps", "--fps", fps);
    Program program = graph.compile();
    ProblemPrinter problems = new ProblemPrinter(command.commandLine().getErr());
    Engine engine = watching(Engine.of(program).onProblem(problems), program).open();
    TimeRange range = rangeOptions.closed(program);
    List<Reading> readings = ports.stream().map(engine::read).toList();
    PrintWriter out = command.commandLine().getOut();
    out.print(header(readings));
    TimeGrid frames = new TimeGrid(program.fps());
    for (long frame = range.first(frames); frame < range.end(frames); frame++) {
      engine.seek(frames.seconds(frame));
      out.print(row(engine.time(), readings));
      if (frame % ROWS_BETWEEN_FLUSHES == 0 && out.checkError()) {
        break;
      }
    }
    if (out.checkError()) {
      throw new CommandFailure("standard output is closed or full");
    }
    return problems.hasError() ? 1 : 0;
  }

  private Engine.Builder watching(Engine.Builder engine, Program program) {
    List<Problem> problems = new ArrayList<>();
    for (String port : ports) {
      try {
        PortType type = PortTypes.of(program.kindOf(port));
        if (type.view() == PortView.PICTURE) {
          throw new IllegalArgumentException(
              Messages.quote(port) + " is an image; render shows it");
        } else if (type.is(PortTrait.SCENE_PART)) {
          throw new IllegalArgumentException(
              Messages.quote(port) + " is part of a scene; render shows that");
        }
        engine.watch(port);
      } catch (IllegalArgumentException bad) {
        problems.add(
            Problem.error(Position.of(graph.path().toString()), String.valueOf(bad.getMessage())));
      }
    }
    if (!problems.isEmpty()) {
      throw new GraphException(problems);
    }
    return engine;
  }

  private String header(List<Reading> readings) {
    StringJoiner header = new StringJoiner(",", "", "\n").add("time");
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      PortView view = PortTypes.of(reading.kind()).view();
      for (int part = 0; part < reading.size(); part++) {
        header.add(cell(ports.get(i) + (reading.size() == 1 ? "" : "." + view.component(part))));
      }
    }
    return header.toString();
  }

  private static String row(double time, List<Reading> readings) {
    StringJoiner row = new StringJoiner(",", "", "\n").add(Decimals.format(time));
    for (Reading reading : readings) {
      boolean isText = PortTypes.of(reading.kind()).view() == PortView.TEXT;
      for (int part = 0; part < reading.size(); part++) {
        row.add(isText ? cell(reading.text()) : Decimals.format(reading.get(part)));
      }
    }
    return row.toString();
  }

  /** Quotes text as CSV needs, and keeps a spreadsheet from taking it for a formula. */
  private static String cell(String text) {
    String inert = text.matches("(?s)[-=+@\t\r].*") ? "'" + text : text;
    return inert.matches("[^\",\r\n]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
  }
}
