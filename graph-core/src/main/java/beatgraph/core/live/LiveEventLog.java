package beatgraph.core.live;

import java.util.concurrent.atomic.AtomicLongArray;

/** The latest live events, each with its time. Writers take turns; readers never wait. */
final class LiveEventLog {
  static final int SIZE = 1 << 16;

  // An event is three bytes: a MIDI message, or one of these, a key and 0.
  static final int PRESS = 1;
  static final int REPEAT = 2;
  static final int RELEASE = 3;

  private static final int EVENT_BITS = 24;

  private final AtomicLongArray entries = new AtomicLongArray(SIZE);
  private final long origin = System.nanoTime();
  private volatile long count;

  synchronized void add(int status, int first, int second) {
    long number = count;
    entries.set(
        (int) (number % SIZE),
        millis() << EVENT_BITS | (long) (status << 16 | first << 8 | second));
    count = number + 1;
  }

  long count() {
    return count;
  }

  long get(long number) {
    return entries.get((int) (number % SIZE));
  }

  long ageInMillis(long entry) {
    return millis() - (entry >>> EVENT_BITS);
  }

  private long millis() {
    return (System.nanoTime() - origin) / 1_000_000;
  }
}
