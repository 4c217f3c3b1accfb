package beatgraph.runner.option;

import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Time;
import beatgraph.core.run.Program;
import beatgraph.runner.console.CommandFailure;
import beatgraph.runner.export.TimeRange;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The stretch of a demo that a command runs. */
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class RangeOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--seek", paramLabel = "T", description = "Start here: 1.5, 250ms, 4b or 2bar.")
  private Time seek = Time.ZERO;

  @Option(
      names = "--until",
      paramLabel = "T",
      description = "Stop just before this time, instead of at the graph's duration.")
  private @Nullable Time until;

  public Time seek() {
    return seek;
  }

  public @Nullable Time until() {
    return until;
  }

  public double from(Program program) {
    return withinLimit("--seek", program.seconds(seek));
  }

  /** Returns the range, whose end is infinite if nothing gives one. */
  public TimeRange open(Program program) {
    double from = from(program);
    if (until == null && from >= program.duration()) {
      throw new CommandFailure(
          "--seek is not before the demo's end, at "
              + Time.seconds(program.duration())
              + "; add --until to go on past it");
    }
    double end =
        until == null ? program.duration() : withinLimit("--until", program.seconds(until));
    if (end <= from) {
      throw new ParameterException(command.commandLine(), "--until must be later than --seek");
    }
    return new TimeRange(from, end);
  }

  /** Returns the range, which must have an end. */
  public TimeRange closed(Program program) {
    TimeRange range = open(program);
    if (Double.isInfinite(range.until())) {
      throw new ParameterException(
          command.commandLine(), "the graph has no \"duration\", so give --until");
    }
    return range;
  }

  private static double withinLimit(String option, double seconds) {
    if (seconds > Limits.SECONDS) {
      throw new CommandFailure(option + " is past the limit of 24 hours");
    }
    return seconds;
  }
}
