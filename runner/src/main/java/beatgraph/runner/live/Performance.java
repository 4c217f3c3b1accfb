package beatgraph.runner.live;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.gfx.window.Window;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Runs a player's frames on this thread, in a window if the graph has a picture. */
public final class Performance {
  private static final double SEEK_SECONDS = 5;

  /** Where a swap waits for the display, it takes longer than this part of a period anyway. */
  private static final double LEAST_PERIOD = 0.9;

  private final Player player;
  private final Stats stats;
  private final Consumer<Problem> problems;
  private boolean isQuitting;
  private boolean wantsFullScreenToggled;

  /** Where the seeks since the last frame lead, so that two quick presses go twice as far. */
  private double position;

  /** Prepares to play. The stats are the player's transport. */
  public Performance(Player player, Stats stats, Consumer<Problem> problems) {
    this.player = player;
    this.stats = stats;
    this.problems = problems;
  }

  /** Plays until the range ends, the user quits, or it is told to stop. */
  public void run(String title, boolean isFullScreen, BooleanSupplier mustStop) {
    Program program = player.program();
    if (!program.hasVideo()) {
      loop(program.fps(), mustStop, () -> {});
      return;
    }
    try (Window window =
        Window.open(title, program.width(), program.height(), isFullScreen, this::pressed)) {
      List<Problem> found = window.painter().prepare(program.pictures());
      if (found.stream().anyMatch(Problem::isError)) {
        throw new GraphException(found);
      }
      found.forEach(problems);
      // The driver does its slow work at the first draw, so that happens before the sound starts.
      player.setPaused(true);
      player.frame();
      show(window);
      player.setPaused(false);
      loop(
          window.refreshRate() / LEAST_PERIOD,
          () -> isQuitting || window.isClosed() || mustStop.getAsBoolean(),
          () -> show(window));
    }
  }

  private void loop(double mostFps, BooleanSupplier isOver, Runnable present) {
    while (!isOver.getAsBoolean()) {
      long next = System.nanoTime() + (long) (1e9 / Math.max(10, mostFps));
      if (!player.frame()) {
        return;
      }
      present.run();
      stats.framePresented();
      LockSupport.parkNanos(next - System.nanoTime());
    }
  }

  private void show(Window window) {
    position = player.time();
    window.show(player.picture());
    if (wantsFullScreenToggled) {
      wantsFullScreenToggled = false;
      window.toggleFullScreen();
    }
  }

  private void pressed(Window.Key key) {
    switch (key) {
      case ESCAPE -> isQuitting = true;
      case F -> wantsFullScreenToggled = !wantsFullScreenToggled;
      case SPACE -> player.setPaused(!player.isPaused());
      case LEFT, RIGHT -> {
        position = Math.max(0, position + (key == Window.Key.LEFT ? -SEEK_SECONDS : SEEK_SECONDS));
        player.seek(Time.seconds(position));
      }
    }
  }
}
