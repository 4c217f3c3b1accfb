package beatgraph.audio.song;

import beatgraph.core.graph.Time;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.text.Pitch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds a pattern from its header, and then a row at a time. */
@SuppressWarnings("deprecation") // Song is deprecated for users only.
final class PatternBuilder {
  private static final double MIDDLE_C = 60;
  private static final Pattern PAN = Pattern.compile("[lr][0-9]+");

  /** Trackers write C4 as C-4. */
  private static final Pattern DASHED = Pattern.compile("^([a-gA-G])-([02-9])$");

  final SongToken name;

  /** The instruments that the header names, and those that cells do. */
  final List<SongToken> declared = new ArrayList<>();

  final List<SongToken> used = new ArrayList<>();

  private final Time step;
  private final List<PatternChannel> channels = new ArrayList<>();
  private final List<String> rows = new ArrayList<>();
  private final List<Song.Note> notes = new ArrayList<>();
  private @Nullable String header;

  private record NoteSettings(String instrument, double volume, double pan) {}

  /** A channel's defaults, and the indexes of the notes that a hold would lengthen. */
  private record PatternChannel(NoteSettings defaults, List<Integer> sounding) {}

  PatternBuilder(SongToken name, Time step) {
    this.name = name;
    this.step = step;
  }

  void add(String line, List<SongToken> tokens) {
    List<List<SongToken>> cells = new ArrayList<>(List.of(new ArrayList<>()));
    for (SongToken token : tokens) {
      if (token.isBar()) {
        cells.add(new ArrayList<>());
      } else {
        cells.get(cells.size() - 1).add(token);
      }
    }
    if (header == null) {
      header = line;
      cells.forEach(
          cell -> channels.add(new PatternChannel(new NoteSettings("", 1, 0), new ArrayList<>())));
      for (int i = 0; i < cells.size(); i++) {
        readHeading(i, cells.get(i));
      }
      return;
    }
    rows.add(line);
    for (int i = 0; i < Math.max(cells.size(), channels.size()); i++) {
      List<SongToken> cell = i < cells.size() ? cells.get(i) : List.of();
      if (i < channels.size()) {
        readCell(channels.get(i), cell);
      } else if (!cell.isEmpty()) {
        throw cell.get(0)
            .error(
                "this is channel " + (i + 1) + ", but the pattern's header has " + channels.size());
      }
    }
  }

  private void readHeading(int index, List<SongToken> cell) {
    if (!cell.isEmpty()) {
      requireName(cell.get(0));
      PatternChannel blank = channels.get(index);
      channels.set(
          index,
          new PatternChannel(readSettings(cell, blank.defaults(), declared), blank.sounding()));
    }
  }

  static void requireName(SongToken token) {
    String text = token.lower();
    if (!Character.isLetter(text.charAt(0))
        || text.equals("x")
        || Pitch.isName(text)
        || PAN.matcher(text).matches()) {
      throw token.error(
          Messages.quote(token.text())
              + " cannot name an instrument; a pattern starts with a line like kick | bass");
    }
  }

  private void readCell(PatternChannel channel, List<SongToken> cell) {
    String first = cell.isEmpty() ? "." : cell.get(0).text();
    boolean holds = first.chars().allMatch(c -> c == '-');
    boolean rests = first.chars().allMatch(c -> c == '.' || c == '…');
    if ((holds || rests) && cell.size() > 1) {
      throw cell.get(1)
          .error("only a note takes an instrument, a volume or a pan; is a | missing?");
    } else if (holds) {
      channel.sounding().forEach(this::lengthen);
      return;
    }
    channel.sounding().clear();
    if (rests) {
      return;
    }
    SongToken chord = cell.get(0);
    List<Double> pitches =
        chord.as(text -> Arrays.stream(text.split("\\+", -1)).map(PatternBuilder::pitch).toList());
    NoteSettings settings = readSettings(cell.subList(1, cell.size()), channel.defaults(), used);
    if (settings.instrument().isEmpty()) {
      throw chord.error("this note has no instrument; name one after it, or in the header");
    }
    for (double pitch : pitches) {
      channel.sounding().add(notes.size());
      notes.add(
          new Song.Note(
              rows.size() - 1, 1, settings.instrument(), pitch, settings.volume(), settings.pan()));
    }
  }

  private void lengthen(int index) {
    Song.Note note = notes.get(index);
    notes.set(
        index,
        new Song.Note(
            note.row(),
            note.rows() + 1,
            note.instrument(),
            note.pitch(),
            note.volume(),
            note.pan()));
  }

  private static double pitch(String text) {
    return text.equalsIgnoreCase("x")
        ? MIDDLE_C
        : Pitch.parse(DASHED.matcher(text).replaceFirst("$1$2"));
  }

  private static NoteSettings readSettings(
      List<SongToken> tokens, NoteSettings usual, List<SongToken> names) {
    NoteSettings settings = usual;
    Set<String> given = new HashSet<>();
    for (SongToken token : tokens) {
      String what;
      if (PAN.matcher(token.lower()).matches()) {
        what = "a pan";
        double percent =
            new SongToken(token.text().substring(1), token.position()).number(what, 0, 100);
        settings =
            new NoteSettings(
                settings.instrument(),
                settings.volume(),
                percent / (token.lower().startsWith("l") ? -100 : 100));
      } else if (!Character.isLetter(token.text().charAt(0))) {
        what = "a volume";
        settings =
            new NoteSettings(
                settings.instrument(), usual.volume() * token.number(what, 0, 1), settings.pan());
      } else if (Pitch.isName(token.text()) || token.lower().equals("x")) {
        throw token.error(
            "a second note in one cell; write a chord like C4+E4, or put a | before it");
      } else {
        what = "an instrument";
        names.add(token);
        settings = new NoteSettings(token.lower(), settings.volume(), settings.pan());
      }
      if (!given.add(what)) {
        throw token.error("this cell has " + what + " already");
      }
    }
    return settings;
  }

  Song.Pattern pattern() {
    return new Song.Pattern(
        name.text(),
        step,
        Objects.requireNonNullElse(header, ""),
        List.copyOf(rows),
        List.copyOf(notes));
  }
}
