package beatgraph.core.profile;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The latest events of one lane, in room that is taken beforehand. One thread at a time writes it;
 * the events can be read once that has stopped, and the sums at any time.
 */
public final class Track {
  private final String[] names;
  private final long[] starts;
  private final double[] amounts;
  private final boolean[] areLevels;
  private final AtomicLong spans = new AtomicLong();
  private final AtomicLong busyNanos = new AtomicLong();
  private long written;

  /**
   * A span of time, or a level at one moment.
   *
   * @param start by {@link System#nanoTime}
   * @param amount the level, or the span's nanoseconds
   */
  public record Event(String name, long start, double amount, boolean isLevel) {}

  Track(int room) {
    names = new String[room];
    starts = new long[room];
    amounts = new double[room];
    areLevels = new boolean[room];
  }

  /** Records work between two readings of {@link System#nanoTime}. */
  public void span(String name, long start, long end) {
    add(name, start, (double) (end - start), false);
    spans.incrementAndGet();
    busyNanos.addAndGet(end - start);
  }

  /** Records a level, such as the ring's fill, as it is now. */
  public void level(String name, double value) {
    add(name, System.nanoTime(), value, true);
  }

  /** Returns how many spans there have been. */
  public long spans() {
    return spans.get();
  }

  /** Returns the sum of all spans so far. */
  public double seconds() {
    return (double) busyNanos.get() / 1e9;
  }

  /** Returns the events that there was room for, the oldest first. */
  public Stream<Event> events() {
    return LongStream.range(Math.max(0, written - names.length), written)
        .mapToInt(number -> (int) (number % names.length))
        .mapToObj(at -> new Event(names[at], starts[at], amounts[at], areLevels[at]));
  }

  private void add(String name, long start, double amount, boolean isLevel) {
    int at = (int) (written++ % names.length);
    names[at] = name;
    starts[at] = start;
    amounts[at] = amount;
    areLevels[at] = isLevel;
  }
}
