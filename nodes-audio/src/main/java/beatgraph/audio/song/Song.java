package beatgraph.audio.song;

import beatgraph.core.graph.Time;
import beatgraph.core.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .song} file: patterns of rows and channels, and a score that starts them.
 *
 * @param instruments the names that its notes may have, in lower case
 * @deprecated It is public only for the {@code tracker} node and the viewer. Read a {@code tracker}
 *     node's notes with {@code NoteLog}.
 */
@Deprecated
public record Song(List<String> instruments, List<Play> score) {
  /** A pattern. Its header and rows are the lines as written, and a row lasts one step. */
  public record Pattern(
      String name, Time step, String header, List<String> rows, List<Note> notes) {}

  /** A note that starts on a row, counted from 0, and lasts some rows. */
  public record Note(
      int row, int rows, String instrument, double pitch, double volume, double pan) {}

  /**
   * A line of the score.
   *
   * @param at null to start where the line before ends
   * @param every null to repeat as soon as the pattern ends
   */
  public record Play(
      Pattern pattern,
      @Nullable Time at,
      int times,
      @Nullable Time every,
      double transpose,
      double volume) {}

  /** A line of the score, laid out in beats. */
  public record Run(Play play, double start, double every, double step) {
    /** Returns the beat of a row, in a repeat counted from 0. */
    public double beatOf(int time, int row) {
      return start + time * every + row * step;
    }

    /** Returns the beat at which the last repeat is over, with any gap that follows it. */
    public double end() {
      return Math.max(
          beatOf(play.times(), 0), beatOf(play.times() - 1, play.pattern().rows().size()));
    }
  }

  /** Copies the lists. */
  public Song {
    instruments = List.copyOf(instruments);
    score = List.copyOf(score);
  }

  /**
   * Reads a file.
   *
   * @throws GraphException with each mistake and its place
   */
  public static Song read(Path path) {
    return new SongReader(TextFile.read(path)).read();
  }

  /** Lays the score out for a bar of this many beats. */
  public List<Run> runs(double beatsPerBar) {
    List<Run> runs = new ArrayList<>();
    double end = 0;
    for (Play play : score) {
      double step = beats(play.pattern().step(), 0, beatsPerBar);
      double every = beats(play.every(), step * play.pattern().rows().size(), beatsPerBar);
      Run run = new Run(play, beats(play.at(), end, beatsPerBar), every, step);
      runs.add(run);
      end = run.end();
    }
    return runs;
  }

  private static double beats(@Nullable Time time, double otherwise, double beatsPerBar) {
    return time == null
        ? otherwise
        : time.amount() * (time.unit() == Time.Unit.BARS ? beatsPerBar : 1);
  }
}
