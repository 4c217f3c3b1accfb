package beatgraph.runner;

import beatgraph.audio.playback.Speakers;
import beatgraph.core.graph.Time;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.core.text.Words;
import beatgraph.files.Json;
import beatgraph.runner.export.Range;
import beatgraph.runner.export.Staging;
import beatgraph.runner.live.Performance;
import beatgraph.runner.live.Stats;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "play",
    description = "Play a graph live.",
    footer = "%nKeys: Esc quits, F toggles full screen, Space pauses, Left and Right seek.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PlayCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private GraphOptions graph;
  @Mixin private RangeOptions rangeOptions;

  @Option(names = "--loop", description = "Go back to the start at the end.")
  private boolean loops;

  @Option(names = "--fullscreen", description = "Start in full screen.")
  private boolean isFullScreen;

  @Option(names = "--mute", description = "Keep the clock, but open no sound device.")
  private boolean isMuted;

  @Option(
      names = "--look-ahead",
      paramLabel = "T",
      description = "How far ahead sound is rendered: 200ms unless told.")
  private Time lookAhead = Time.seconds(0.2);

  @Option(
      names = "--stats",
      paramLabel = "F.json",
      description = "At the end, write frame and sound statistics here.")
  private @Nullable Path statsFile;

  @Override
  public Integer call() {
    if (lookAhead.unit() != Time.Unit.SECONDS
        || lookAhead.amount() < 0.005
        || lookAhead.amount() > 1) {
      throw new ParameterException(command.commandLine(), "--look-ahead is from 5ms to 1s");
    }
    Program program = graph.compile();
    Range range = loops ? rangeOptions.closed(program) : rangeOptions.open(program);
    PrintWriter err = command.commandLine().getErr();
    RunProblems problems = new RunProblems(err);
    try (Interrupt interrupt = new Interrupt();
        Staging staging = Staging.untilClosed()) {
      Path stats = statsFile == null ? null : staging.stage(statsFile);
      Stats measured = perform(program, range, problems, interrupt);
      if (stats != null) {
        Files.writeString(stats, Json.writeIndented(measured.data()) + "\n");
        staging.commit();
      }
    } catch (IOException failure) {
      throw new Failure("cannot write " + statsFile + ": " + Words.cause(failure), failure);
    }
    return problems.hasError() ? 1 : 0;
  }

  private Stats perform(Program program, Range range, RunProblems problems, Interrupt interrupt) {
    PrintWriter err = command.commandLine().getErr();
    Speakers speakers =
        isMuted || !program.hasAudio()
            ? Speakers.silent()
            : Speakers.open(notice -> err.println("beatgraph: " + notice));
    Stats stats = new Stats(speakers.lookAhead(lookAhead.amount()));
    Player.Builder builder =
        Player.of(program).through(stats).from(rangeOptions.seek()).outputsOnly();
    if (rangeOptions.until() != null) {
      builder.until(Time.seconds(range.until()));
    }
    try (Player player = (loops ? builder.loop() : builder).open()) {
      player.problems().subscribe(problems);
      String title = program.title().isEmpty() ? graph.path().toString() : program.title();
      new Performance(player, stats, problems).run(title, isFullScreen, interrupt::hasHappened);
    }
    return stats;
  }
}
