package beatgraph.runner.console;

import java.io.PrintWriter;
import java.util.Locale;

/** One line on a terminal: how far a long job has come, and the time left. Elsewhere, nothing. */
public final class ProgressLine implements AutoCloseable {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final long REFRESH_NANOS = 100_000_000;
  private static final int BAR_WIDTH = 30;
  private static final String ERASE_LINE = "\r\033[K";

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  private final boolean isOnTerminal = Boolean.getBoolean("beatgraph.terminal");

  private final PrintWriter err;
  private final long start = System.nanoTime();
  private long nextRefresh = start + QUIET_NANOS;
  private boolean isShown;

  public ProgressLine(PrintWriter err) {
    this.err = err;
  }

  public void show(double done) {
    long now = System.nanoTime();
    if (isOnTerminal && now >= nextRefresh && done > 0) {
      nextRefresh = now + REFRESH_NANOS;
      isShown = true;
      err.print(ERASE_LINE + line(done, (now - start) / 1e9));
      err.flush();
    }
  }

  public static String line(double done, double secondsSpent) {
    int filled = (int) (done * BAR_WIDTH);
    long left = Math.round(secondsSpent * (1 - done) / done);
    String bar = "█".repeat(filled) + "░".repeat(BAR_WIDTH - filled);
    return String.format(
        Locale.ROOT, "%s %3d%%  %d:%02d left", bar, (int) (100 * done), left / 60, left % 60);
  }

  @Override
  public void close() {
    if (isShown) {
      err.print(ERASE_LINE);
      err.flush();
    }
  }
}
