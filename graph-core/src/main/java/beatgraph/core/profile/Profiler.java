package beatgraph.core.profile;

import beatgraph.core.graph.Position;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Times the nodes of the engines that it is given to. While it is off, they read no clock. */
public final class Profiler {
  /** Enough for over five minutes of blocks. */
  private static final int TRACE_EVENTS = 1 << 18;

  /** Where work is done. */
  public enum Lane {
    /** The thread that runs frames. */
    FRAMES,
    /** The thread that renders the sound. Its spans are blocks. */
    SOUND,
    /** The graphics device. Its spans are passes. */
    GPU
  }

  private final Map<String, Account> accounts = new ConcurrentHashMap<>();
  private final Track[] tracks = new Track[Lane.values().length];
  private final boolean isTracing;
  private volatile boolean isOn;

  private Profiler(boolean isTracing) {
    this.isTracing = isTracing;
    isOn = isTracing;
    Arrays.setAll(tracks, lane -> new Track(isTracing ? TRACE_EVENTS : 1));
  }

  /** Returns a profiler that is always on, and keeps a trace. */
  public static Profiler tracing() {
    return new Profiler(true);
  }

  /** Returns a profiler that keeps only sums, and only while it is {@link #setWanted wanted}. */
  public static Profiler onDemand() {
    return new Profiler(false);
  }

  /** Switches a profiler that works on demand on or off. */
  public void setWanted(boolean isWanted) {
    isOn = isWanted || isTracing;
  }

  /** Returns whether work is to be timed now. */
  public boolean isOn() {
    return isOn;
  }

  /** Returns a lane's events. */
  public Track track(Lane lane) {
    return tracks[lane.ordinal()];
  }

  /** Returns the account for a node's id, and notes where the node is written now. */
  public Account account(String id, Position position) {
    Account account = accounts.computeIfAbsent(id, unused -> new Account(id, position, this));
    account.moveTo(position);
    return account;
  }

  /** Returns each node that has taken any time, the costliest first. */
  public List<Cost> costs() {
    return accounts.values().stream()
        .map(Account::cost)
        .filter(cost -> cost.total() > 0)
        .sorted(Comparator.comparingDouble(Cost::total).reversed())
        .toList();
  }
}
