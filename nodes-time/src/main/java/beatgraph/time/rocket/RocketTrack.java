package beatgraph.time.rocket;

import beatgraph.core.math.Maths;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A track's keys, in the order of their rows. It is immutable. */
final class RocketTrack {
  static final RocketTrack EMPTY = new RocketTrack(List.of());
  static final int LAST_TYPE = 3;

  /** The type shapes the span that the key starts: 0 step, 1 linear, 2 smooth, 3 ramp. */
  record RocketKey(int row, float value, int type) {}

  private final RocketKey[] keys;

  /** Of several keys on one row, the last counts. */
  RocketTrack(Collection<RocketKey> unordered) {
    Map<Integer, RocketKey> byRow = new TreeMap<>();
    unordered.forEach(key -> byRow.put(key.row(), key));
    keys = byRow.values().toArray(RocketKey[]::new);
  }

  List<RocketKey> keys() {
    return List.of(keys);
  }

  double valueAt(double row) {
    double whole = Maths.wholeCycles(row);
    int low = 0;
    int high = keys.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (keys[middle].row() <= whole) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low == 0 || low == keys.length) {
      return keys.length == 0 ? 0 : keys[Math.max(0, low - 1)].value();
    }
    RocketKey from = keys[low - 1];
    RocketKey to = keys[low];
    double t = Math.max(0, row - from.row()) / ((double) to.row() - from.row());
    double eased =
        switch (from.type()) {
          case 0 -> 0;
          case 1 -> t;
          case 2 -> t * t * (3 - 2 * t);
          default -> t * t;
        };
    // The difference is taken in single precision, as Rocket's own player does.
    return from.value() + (to.value() - from.value()) * eased;
  }
}
