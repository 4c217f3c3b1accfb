package beatgraph.audio.internal.notes;

import beatgraph.audio.song.Song;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.node.Axis;
import beatgraph.core.node.BeatClock;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TextIn;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Plays one instrument's notes from a song. */
@SuppressWarnings("deprecation") // Song is deprecated for users only.
public final class Tracker extends FileNotes {
  private static final int MOST_NOTES = 1_000_000;

  private final TextIn instrument =
      text("instrument", "")
          .setting()
          .help("Plays only the notes of this instrument; all if it is left out.");
  private final FlagIn loop =
      flag("loop", false).setting().help("Starts the song again when its last pattern ends.");
  private final BeatClock clock = beatClock();

  public Tracker() {
    super("A .song file: patterns, and the score that plays them.");
  }

  @Override
  public void prepare(Setup setup) {
    setup.load(file, Song.class, Song::read).ifPresent(song -> unroll(song, setup));
  }

  private void unroll(Song song, Setup setup) {
    String wanted = instrument.get().toLowerCase(Locale.ROOT);
    if (instrument.isSet() && !song.instruments().contains(wanted)) {
      setup.error(instrument, Messages.unknown("instrument", instrument.get(), song.instruments()));
      return;
    }
    List<NoteSequencer.SequencedEvent> events = new ArrayList<>();
    long count = 0;
    double length = 0;
    for (Song.Run run : song.runs(clock.beatsPerBar())) {
      Song.Play play = run.play();
      count += (long) play.times() * play.pattern().notes().size();
      if (count > MOST_NOTES) {
        setup.error(
            file, "the song passes the limit of 1,000,000 notes; \"loop\" repeats it for ever");
        return;
      }
      length = Math.max(length, run.end());
      for (Song.Note note : play.pattern().notes()) {
        for (int time = 0;
            time < play.times() && (!instrument.isSet() || note.instrument().equals(wanted));
            time++) {
          events.add(
              new NoteSequencer.SequencedEvent(
                  run.beatOf(time, note.row()),
                  run.beatOf(time, note.row() + note.rows()),
                  note.pitch() + play.transpose(),
                  note.volume() * play.volume(),
                  note.pan(),
                  0));
        }
      }
    }
    play(new NoteSequencer(Axis.BEATS, events, loop.get() ? length : 0));
  }
}
