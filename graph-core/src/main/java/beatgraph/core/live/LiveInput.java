package beatgraph.core.live;

import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A program's keys and MIDI. Its nodes say what they listen to, and whoever plays it sends the
 * events, from any thread. In an export nobody does.
 */
public final class LiveInput {
  private final Set<Key> keys = ConcurrentHashMap.newKeySet();
  private volatile boolean usesMidi;
  private @Nullable LiveEventLog log;

  /** Creates an input that nothing listens to yet. */
  public LiveInput() {}

  /** Has a node, as it is prepared, take these keys from the player. It is told of all events. */
  public LiveEvents listenToKeys(Collection<Key> wanted) {
    keys.addAll(wanted);
    return new LiveEvents(log());
  }

  /** Has a node, as it is prepared, ask for the MIDI devices to be opened. */
  public LiveEvents listenToMidi() {
    usesMidi = true;
    return new LiveEvents(log());
  }

  /** Shares the events of the program that this one is an edit of, before it is played. */
  public synchronized void follow(LiveInput earlier) {
    log = earlier.log();
  }

  private synchronized LiveEventLog log() {
    if (log == null) {
      log = new LiveEventLog();
    }
    return log;
  }

  /** Returns whether a node has taken this key. */
  public boolean uses(Key key) {
    return keys.contains(key);
  }

  /** Returns whether a node has taken any key. */
  public boolean usesKeys() {
    return !keys.isEmpty();
  }

  /** Returns whether a node listens to MIDI. */
  public boolean usesMidi() {
    return usesMidi;
  }

  /** Tells of a key that has gone down. */
  public void press(Key key) {
    log().add(LiveEventLog.PRESS, key.ordinal(), 0);
  }

  /** Tells of a held key that repeats. */
  public void repeat(Key key) {
    log().add(LiveEventLog.REPEAT, key.ordinal(), 0);
  }

  /** Tells of a key that has come up. */
  public void release(Key key) {
    log().add(LiveEventLog.RELEASE, key.ordinal(), 0);
  }

  /** Tells of a MIDI message. Any but a channel message is dropped. */
  public void midi(int status, int first, int second) {
    if (status >= 0x80 && status < 0xF0) {
      log().add(status, first & 0x7F, second & 0x7F);
    }
  }
}
