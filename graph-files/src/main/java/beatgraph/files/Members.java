package beatgraph.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object in the making, in the order of its keys. */
final class Members {
  private final Map<String, Object> map = new LinkedHashMap<>();

  static Members of(String key, Object value) {
    return new Members().put(key, value);
  }

  Members put(String key, Object value) {
    map.put(key, plain(value));
    return this;
  }

  Members putIf(boolean isWanted, String key, Object value) {
    return isWanted ? put(key, value) : this;
  }

  Map<String, Object> map() {
    return map;
  }

  private static Object plain(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Members::plain).toList();
    }
    return value instanceof Members members ? members.map : value;
  }
}
