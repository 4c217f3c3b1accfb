package beatgraph.time.rocket;

import beatgraph.core.graph.Problem;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.node.BeatClock;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TextIn;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Follows a track: an editor's keys once it has been connected, and until then the file's.
 *
 * @deprecated It is public only for its catalogue. Use the node type {@code rocket}, and {@link
 *     RocketLink} for an editor.
 */
@Deprecated
public final class Rocket extends Node {
  private final FileIn file =
      file("file").help("A .rocket, .xml or .track file. With an editor it can be left out.");
  private final TextIn name =
      text("track", "").setting().help("The track's name. A .track file needs none.");
  private final NumberIn rowsPerBeat =
      number("rowsPerBeat", 8).atLeast(0).usually(1, 16).help("The rows in a beat.");
  private final BeatClock clock = beatClock();
  private final NumberOut value = numberOut("value").help("The track's value now.");

  private final @Nullable EditorTracks editor;
  private RocketTrack track = RocketTrack.EMPTY;

  /** Creates the node for a run with no editor. */
  public Rocket() {
    this(null);
  }

  Rocket(@Nullable EditorTracks editor) {
    this.editor = editor;
  }

  @Override
  public void prepare(Setup setup) {
    Path binary = file.path().filter(TrackFile::isOne).orElse(null);
    String wanted = name.isSet() || binary == null ? name.get() : TrackFile.trackName(binary);
    if (binary != null) {
      track = setup.load(file, RocketTrack.class, TrackFile::read).orElse(RocketTrack.EMPTY);
    } else if (wanted.isEmpty() || wanted.contains("\0")) {
      setup.error(name, "name the track");
      return;
    } else if (file.isSet()) {
      setup.load(file, RocketXml.class, RocketXml::read).ifPresent(xml -> pick(xml, wanted, setup));
    } else if (editor == null) {
      setup.report(
          Problem.warning(
              setup.position(), setup.id() + " has no file, so it stays 0 without --rocket"));
    }
    if (editor != null && !wanted.isEmpty()) {
      track =
          editor
              .follow(wanted, binary, rowsPerBeat.isConstant() ? rowsPerBeat.get() : 0)
              .orElse(track);
    }
  }

  private void pick(RocketXml xml, String wanted, Setup setup) {
    track = xml.tracks().getOrDefault(wanted, RocketTrack.EMPTY);
    // An editor makes the tracks that it is asked for.
    if (editor == null && !xml.tracks().containsKey(wanted)) {
      setup.error(name, Messages.unknown("track", wanted, xml.tracks().keySet()));
    }
  }

  @Override
  public void update() {
    value.set(track.valueAt(clock.beats() * rowsPerBeat.get()));
  }
}
