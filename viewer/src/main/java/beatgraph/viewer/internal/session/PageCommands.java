package beatgraph.viewer.internal.session;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.run.Engine;
import beatgraph.core.run.NoteLog;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.core.run.Reading;
import beatgraph.files.live.LiveGraph;
import beatgraph.viewer.internal.http.PageMessage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Carries out a page's commands, one at a time, and answers each. */
final class PageCommands {
  private static final double NOTES_BEFORE_SECONDS = 10;
  private static final double NOTES_AFTER_SECONDS = 30;
  private static final int MOST_NOTES = 5000;
  private static final int SHAPE_POINTS = 400;
  private static final double LONGEST_SHAPE_SECONDS = 3600;

  private final Player player;
  private final LiveGraph live;
  private final Outbox outbox;
  private List<Object> logged = List.of();
  private @Nullable NoteLog log;

  PageCommands(ViewerContext context, Outbox outbox) {
    player = context.player();
    live = context.live();
    this.outbox = outbox;
  }

  void execute(PageMessage message) {
    String refusal = "";
    try {
      run(message);
    } catch (GraphException bad) {
      refusal =
          bad.problems().stream()
              .filter(Problem::isError)
              .map(Problem::message)
              .collect(Collectors.joining("\n"));
    } catch (IllegalArgumentException bad) {
      refusal = String.valueOf(bad.getMessage());
    }
    String id = message.text("id");
    outbox.put("reply " + id, Map.of("type", "reply", "id", id, "refusal", refusal));
  }

  private void run(PageMessage message) {
    switch (message.text("type")) {
      case "seek" -> player.seek(Time.seconds(message.number("seconds")));
      case "step" -> player.step((long) message.number("frames"));
      case "pause" -> player.setPaused(message.flag("isOn"));
      case "loop" -> player.setLooping(message.flag("isOn"));
      case "set" ->
          live.edit(
              PageEdits.set(message.texts("path"), message.value("value"), folder()),
              message.text("gesture"),
              false);
      case "unset" -> live.edit(PageEdits.unset(message.texts("path")), "", false);
      case "add" ->
          live.edit(
              PageEdits.add(message.text("node"), message.value("value"), folder()), "", true);
      case "delete" -> live.edit(PageEdits.delete(message.texts("path")), "", true);
      case "undo" -> live.undo();
      case "redo" -> live.redo();
      case "save" -> live.save();
      case "shape" -> sendShape(message.text("port"), message.number("until"));
      case "notes" -> sendNotes(message.text("port"));
      case "score" ->
          outbox.put(
              "score",
              TrackerMessage.of(
                  player.program(), message.text("node"), message.number("beatsPerBar")));
      default ->
          throw new IllegalArgumentException(
              "unknown command " + Messages.quote(message.text("type")));
    }
  }

  private Path folder() {
    return live.state().graph().folder();
  }

  /** Sends a port's values from the start, evenly spaced, for drawing a curve as it really runs. */
  private void sendShape(String port, double until) {
    Engine engine = Engine.of(player.program()).watch(port).open();
    Reading reading = engine.read(port);
    double end = Math.min(until, LONGEST_SHAPE_SECONDS);
    double[] values = new double[SHAPE_POINTS];
    for (int i = 0; i < values.length; i++) {
      engine.seek(end * i / (values.length - 1));
      values[i] = reading.get(0);
    }
    outbox.put("shape", Map.of("type", "shape", "port", port, "until", end, "values", values));
  }

  private void sendNotes(String port) {
    Program program = player.program();
    if (log == null || !logged.equals(List.of(program, port))) {
      log = new NoteLog(program, port);
      logged = List.of(program, port);
    }
    double rate = program.sampleRate();
    double from = (player.time() - NOTES_BEFORE_SECONDS) * rate;
    double until = Math.min(program.duration(), player.time() + NOTES_AFTER_SECONDS);
    List<double[]> notes =
        log.until(until).stream()
            .filter(note -> note.end() < 0 || note.end() > from)
            .limit(MOST_NOTES)
            .map(
                note ->
                    new double[] {
                      note.start() / rate,
                      note.end() < 0 ? until : note.end() / rate,
                      note.pitch(),
                      note.velocity()
                    })
            .toList();
    outbox.put("notes", Map.of("type", "notes", "port", port, "notes", notes));
  }
}
