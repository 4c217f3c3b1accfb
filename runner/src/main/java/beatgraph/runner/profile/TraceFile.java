package beatgraph.runner.profile;

import beatgraph.core.profile.Profiler;
import beatgraph.core.profile.Track;
import beatgraph.files.Json;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a profiler's events in the Trace Event format, which Perfetto opens. */
public final class TraceFile {
  private TraceFile() {}

  /** Writes each lane as a thread, with times from the first event. */
  public static void write(Profiler profiler, Path file) throws IOException {
    long origin =
        Stream.of(Profiler.Lane.values())
            .flatMap(lane -> profiler.track(lane).events())
            .mapToLong(Track.Event::start)
            .min()
            .orElse(0);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("{\"traceEvents\": [\n" + Json.write(naming("process_name", 0, "beatgraph")));
      for (Profiler.Lane lane : Profiler.Lane.values()) {
        int thread = lane.ordinal() + 1;
        out.write(
            ",\n"
                + Json.write(naming("thread_name", thread, lane.name().toLowerCase(Locale.ROOT))));
        for (Track.Event event : profiler.track(lane).events().toList()) {
          out.write(",\n" + Json.write(data(event, thread, origin)));
        }
      }
      out.write("\n]}\n");
    }
  }

  private static Map<String, Object> naming(String what, int thread, String name) {
    return Map.of("name", what, "ph", "M", "pid", 1, "tid", thread, "args", Map.of("name", name));
  }

  private static Map<String, Object> data(Track.Event event, int thread, long origin) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("name", event.name());
    data.put("ph", event.isLevel() ? "C" : "X");
    data.put("pid", 1);
    data.put("tid", thread);
    data.put("ts", (double) (event.start() - origin) / 1e3);
    if (event.isLevel()) {
      data.put("args", Map.of("value", event.amount()));
    } else {
      data.put("dur", event.amount() / 1e3);
    }
    return data;
  }
}
