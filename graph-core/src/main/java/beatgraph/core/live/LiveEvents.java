package beatgraph.core.live;

import org.jspecify.annotations.Nullable;

/**
 * One node's read position in the log of live events. It starts at the oldest that is remembered,
 * so a node that an edit has just made can catch up. It neither allocates nor locks.
 */
public final class LiveEvents {
  private static final Key[] KEYS = Key.values();
  private static final int FRESH_MILLIS = 500;

  private final LiveEventLog log;
  private long next;
  private long entry;

  LiveEvents(LiveEventLog log) {
    this.log = log;
  }

  /** Moves to the next event, and returns whether there is one. */
  public boolean next() {
    long count = log.count();
    if (next == count) {
      return false;
    }
    next = Math.max(next, count - LiveEventLog.SIZE + 1);
    entry = log.get(next++);
    return true;
  }

  /** Returns false for an event that has waited long, as through a pause. */
  public boolean isFresh() {
    return log.ageInMillis(entry) < FRESH_MILLIS;
  }

  /** Returns the key that the event is about; null for a MIDI message. */
  public @Nullable Key key() {
    return status() <= LiveEventLog.RELEASE ? KEYS[first()] : null;
  }

  /** Returns whether the key has just gone down. */
  public boolean isPress() {
    return status() == LiveEventLog.PRESS;
  }

  /** Returns whether the key has come up. An event that is neither repeats a key that is held. */
  public boolean isRelease() {
    return status() == LiveEventLog.RELEASE;
  }

  /** Returns a MIDI message's status byte. */
  public int status() {
    return (int) (entry >> 16) & 0xFF;
  }

  /** Returns a MIDI message's first data byte. */
  public int first() {
    return (int) (entry >> 8) & 0xFF;
  }

  /** Returns a MIDI message's second data byte. */
  public int second() {
    return (int) entry & 0xFF;
  }
}
