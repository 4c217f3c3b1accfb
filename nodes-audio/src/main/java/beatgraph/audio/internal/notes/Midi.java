package beatgraph.audio.internal.notes;

import beatgraph.core.graph.Problem;
import beatgraph.core.midi.MidiFile;
import beatgraph.core.node.Axis;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Plays a MIDI file by its own tempo map, in music time. */
@SuppressWarnings("deprecation") // MidiFile is deprecated for users only.
public final class Midi extends FileNotes {
  private final NumberIn track =
      numberOrOff("track")
          .whole()
          .atLeast(1)
          .setting()
          .help("Plays only this track; the first is 1.");
  private final NumberIn channel =
      numberOrOff("channel")
          .whole()
          .range(1, 16)
          .setting()
          .help("Plays only this channel. Drums are on 10.");

  public Midi() {
    super("A Standard MIDI File.");
    beatClock(); // Music time follows the tempo's scale.
  }

  @Override
  public void prepare(Setup setup) {
    setup.load(file, MidiFile.class, MidiFile::read).ifPresent(midi -> choose(midi, setup));
  }

  private void choose(MidiFile midi, Setup setup) {
    if (track.isSet() && track.get() > midi.tracks()) {
      setup.error(
          track,
          "the file has only " + midi.tracks() + (midi.tracks() == 1 ? " track" : " tracks"));
      return;
    }
    List<MidiFile.Note> chosen =
        midi.notes().stream()
            .filter(note -> passes(track, note.track()) && passes(channel, note.channel()))
            .toList();
    if (chosen.isEmpty() && !midi.notes().isEmpty()) {
      String where =
          "; the file has notes on tracks "
              + new TreeSet<>(midi.notes().stream().map(MidiFile.Note::track).toList())
              + " and channels "
              + new TreeSet<>(midi.notes().stream().map(MidiFile.Note::channel).toList());
      setup.report(Problem.warning(setup.position(), setup.id() + " plays no notes" + where));
    }
    List<NoteSequencer.SequencedEvent> events = new ArrayList<>();
    midi.bends()
        .forEach(
            bend ->
                events.add(
                    NoteSequencer.SequencedEvent.bend(
                        bend.time(), bend.semitones(), bend.channel() - 1)));
    for (MidiFile.Note note : chosen) {
      events.add(
          new NoteSequencer.SequencedEvent(
              note.start(), note.end(), note.pitch(), note.velocity(), 0, note.channel() - 1));
    }
    play(new NoteSequencer(Axis.MUSIC, events, 0));
  }

  private static boolean passes(NumberIn filter, int number) {
    return !filter.isSet() || filter.get() == number;
  }
}
