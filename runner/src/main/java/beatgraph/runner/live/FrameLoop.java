package beatgraph.runner.live;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.node.Painter;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.gfx.window.Window;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs a player's frames on the thread that creates it, in a window or without one. */
public final class FrameLoop implements AutoCloseable {
  private static final double SEEK_SECONDS = 5;

  /** Where a swap waits for the display, it takes longer than this part of a period anyway. */
  private static final double LEAST_PERIOD = 0.9;

  /** With no display to follow, frames only serve the viewer and the editors. */
  private static final double WINDOWLESS_FPS = 60;

  private final Player player;
  private final MeasuredTransport transport;
  private final @Nullable Window window;
  private final FrameTasks tasks = new FrameTasks();
  private @Nullable Painter checker;
  private boolean isQuitting;

  /** Where the seeks since the last frame lead, so that two quick presses go twice as far. */
  private double position;

  /** How to open the window. */
  public record WindowSettings(String title, boolean isFullScreen) {}

  /**
   * Opens the window, if there is to be one, and compiles the shaders.
   *
   * @param transport the player's transport
   * @throws GraphException if there is no display, or a shader has errors
   */
  public FrameLoop(Player player, MeasuredTransport transport, @Nullable WindowSettings screen) {
    this.player = player;
    this.transport = transport;
    Program program = player.program();
    window =
        screen == null
            ? null
            : Window.open(
                screen.title(),
                program.width(),
                program.height(),
                screen.isFullScreen(),
                this::pressed);
    if (window != null) {
      window.sendKeysTo(() -> player.program().live());
    }
    List<Problem> found = program.hasVideo() ? compileShaders(program) : List.of();
    if (found.stream().anyMatch(Problem::isError)) {
      close();
      throw new GraphException(found);
    }
  }

  /**
   * Compiles a program's shaders between two frames, and returns their problems. Other threads call
   * it.
   */
  public List<Problem> checkShaders(Program program) {
    return program.pictures().isEmpty()
        ? List.of()
        : tasks.call(() -> compileShaders(program)).orElse(List.of());
  }

  /** Plays until the range ends, the user quits, or it is told to stop. */
  public void run(Runnable afterFrame, BooleanSupplier mustStop) {
    try (tasks) {
      if (window != null) {
        // The driver does its slow work at the first draw, so that happens before the sound starts.
        boolean wasPaused = player.isPaused();
        player.setPaused(true);
        player.frame();
        window.show(player.picture());
        player.setPaused(wasPaused);
      }
      long period =
          (long)
              (1e9 * (window == null ? 1 / WINDOWLESS_FPS : LEAST_PERIOD / window.refreshRate()));
      while (!isQuitting && !mustStop.getAsBoolean()) {
        long start = System.nanoTime();
        if (!frame(afterFrame)) {
          break;
        }
        transport.frameTook(start, System.nanoTime());
        LockSupport.parkNanos(start + period - System.nanoTime());
      }
      transport.ended(window == null ? 0 : window.glObjects());
    }
  }

  private boolean frame(Runnable afterFrame) {
    if (!player.frame()) {
      return false;
    }
    position = player.time();
    if (window != null) {
      window.show(player.picture());
      isQuitting |= window.isClosed();
    }
    transport.framePresented();
    afterFrame.run();
    tasks.runAll();
    return true;
  }

  private List<Problem> compileShaders(Program program) {
    if (window == null && checker == null) {
      checker = Painter.open(1, 1);
    }
    return (window != null ? window.painter() : requireNonNull(checker))
        .prepare(program.pictures());
  }

  private void pressed(Window.Key key) {
    switch (key) {
      case ESCAPE -> isQuitting = true;
      case F -> requireNonNull(window).toggleFullScreen();
      case SPACE -> player.setPaused(!player.isPaused());
      case LEFT, RIGHT -> {
        position = Math.max(0, position + (key == Window.Key.LEFT ? -SEEK_SECONDS : SEEK_SECONDS));
        player.seek(Time.seconds(position));
      }
    }
  }

  @Override
  public void close() {
    tasks.close();
    if (window != null) {
      window.close();
    }
    if (checker != null) {
      checker.close();
    }
  }
}
