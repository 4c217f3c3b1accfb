package beatgraph.runner.command;

import beatgraph.core.graph.Time;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.files.Json;
import beatgraph.runner.console.CommandFailure;
import beatgraph.runner.console.InterruptHandler;
import beatgraph.runner.export.StagedFiles;
import beatgraph.runner.export.TimeRange;
import beatgraph.runner.live.FrameLoop;
import beatgraph.runner.live.MeasuredTransport;
import beatgraph.runner.option.GraphOptions;
import beatgraph.runner.option.LiveOptions;
import beatgraph.runner.option.ProfileOption;
import beatgraph.runner.option.RangeOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code beatgraph play}. */
@Command(
    name = "play",
    description = "Play a graph live. Saving it, or a file that it names, takes effect at once.",
    footer = "%nKeys: Esc quits, F toggles full screen, Space pauses, Left and Right seek.")
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class PlayCommand implements Runnable {
  @Mixin private GraphOptions graph;
  @Mixin private RangeOptions rangeOptions;

  @Option(names = "--loop", description = "Go back to the start at the end.")
  private boolean loops;

  @Option(names = "--fullscreen", description = "Start in full screen.")
  private boolean isFullScreen;

  @Option(
      names = "--stats",
      paramLabel = "F.json",
      description = "At the end, write frame and sound statistics here.")
  private @Nullable Path statsFile;

  @Option(names = "--view", description = "Serve the viewer for this run.")
  private boolean isViewed;

  @Mixin private LiveOptions live;
  @Mixin private ProfileOption profile;
  @Spec private CommandSpec command;

  @Override
  public void run() {
    if (!isViewed && command.commandLine().getParseResult().hasMatchedOption("--port")) {
      throw new ParameterException(command.commandLine(), "--port is the viewer's; add --view");
    }
    Program program = live.compile(graph);
    Player.Builder player = playerOf(program);
    String title = program.title().isEmpty() ? graph.path().toString() : program.title();
    FrameLoop.WindowSettings window =
        program.hasVideo() ? new FrameLoop.WindowSettings(title, isFullScreen) : null;
    try (InterruptHandler interrupt = new InterruptHandler();
        StagedFiles staging = StagedFiles.untilClosed()) {
      Path file = statsFile == null ? null : staging.stage(statsFile);
      MeasuredTransport transport = live.speakers(program, isViewed, profile.open(staging));
      live.play(graph, player, transport, window, isViewed, interrupt);
      if (file != null) {
        Files.writeString(file, Json.writeIndented(transport.data()) + "\n");
      }
      profile.report(command.commandLine().getOut());
      staging.commit();
    } catch (IOException failure) {
      throw new CommandFailure(
          "cannot write " + statsFile + ": " + Messages.cause(failure), failure);
    }
  }

  private Player.Builder playerOf(Program program) {
    TimeRange range = loops ? rangeOptions.closed(program) : rangeOptions.open(program);
    Player.Builder player = Player.of(program).from(rangeOptions.seek());
    if (rangeOptions.until() != null) {
      player.until(Time.seconds(range.until()));
    }
    return loops ? player.loop() : player;
  }
}
