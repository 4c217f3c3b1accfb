package beatgraph.viewer.internal.session;

import beatgraph.audio.song.Song;
import beatgraph.core.asset.FileReference;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.run.Program;
import beatgraph.viewer.internal.diagram.GraphOutline;
import beatgraph.viewer.internal.diagram.NodeCard;
import beatgraph.viewer.internal.http.PageMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The message that gives a page a tracker's patterns, and the beats at which they play. */
@SuppressWarnings("deprecation") // Song is deprecated for users only.
final class TrackerMessage {
  private static final int MOST_RUNS = 5000;

  private TrackerMessage() {}

  static Map<String, Object> of(Program program, String id, double beatsPerBar) {
    NodeCard card = new GraphOutline(program.graph(), program).cards.get(id);
    if (card == null || !card.type().equals("tracker")) {
      throw new IllegalArgumentException("there is no tracker called " + Messages.quote(id));
    }
    PageMessage written = new PageMessage(card.written());

    // Only a file that the program itself has read is shown.
    FileReference file = card.written().get("file").map(program.references()::get).orElse(null);
    List<Song.Run> all = file == null ? List.of() : Song.read(file.path()).runs(beatsPerBar);
    String instrument = written.text("instrument");
    Map<String, Object> patterns = new HashMap<>();
    List<Map<String, Object>> runs = new ArrayList<>();
    for (Song.Run run : all) {
      Song.Pattern pattern = run.play().pattern();
      if (runs.size() < MOST_RUNS && (instrument.isEmpty() || plays(pattern, instrument))) {
        patterns.put(pattern.name(), Map.of("header", pattern.header(), "rows", pattern.rows()));
        runs.add(
            Map.of(
                "pattern", pattern.name(),
                "start", run.start(),
                "every", run.every(),
                "step", run.step(),
                "times", run.play().times()));
      }
    }
    double loop =
        written.flag("loop") ? all.stream().mapToDouble(Song.Run::end).max().orElse(0) : 0;
    return Map.of("type", "score", "node", id, "loop", loop, "patterns", patterns, "runs", runs);
  }

  private static boolean plays(Song.Pattern pattern, String instrument) {
    return pattern.notes().stream()
        .anyMatch(note -> note.instrument().equalsIgnoreCase(instrument));
  }
}
