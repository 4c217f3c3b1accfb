package beatgraph.files.internal.manual;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object in the making, in the order of its keys. */
public final class JsonObjectBuilder {
  private final Map<String, Object> map = new LinkedHashMap<>();

  public static JsonObjectBuilder of(String key, Object value) {
    return new JsonObjectBuilder().put(key, value);
  }

  public JsonObjectBuilder put(String key, Object value) {
    map.put(key, plain(value));
    return this;
  }

  public JsonObjectBuilder putIf(boolean isWanted, String key, Object value) {
    return isWanted ? put(key, value) : this;
  }

  public Map<String, Object> map() {
    return map;
  }

  private static Object plain(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(JsonObjectBuilder::plain).toList();
    }
    return value instanceof JsonObjectBuilder members ? members.map : value;
  }
}
