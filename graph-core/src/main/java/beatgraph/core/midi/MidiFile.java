package beatgraph.core.midi;

import beatgraph.core.graph.Limits;
import beatgraph.core.node.BeatGrid;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What a Standard MIDI File plays. Times are seconds by its own tempo map, and tracks and channels
 * count from 1.
 *
 * @param tracks how many tracks it has
 * @param notes in the order in which they start
 * @param bends in the order of their times
 * @param grid its tempo map in quarter notes, with the bar of its first time signature
 * @deprecated It is public only for the {@code midi} and {@code tempo} nodes. Read a {@code midi}
 *     node's notes with {@code NoteLog}, or the file with {@code javax.sound.midi}.
 */
@Deprecated
public record MidiFile(int tracks, List<Note> notes, List<Bend> bends, BeatGrid grid) {
  /** A note, which the sustain pedal may have lengthened. Its velocity is from 0 to 1. */
  public record Note(
      double start, double end, int pitch, double velocity, int track, int channel) {}

  /** A move of a channel's pitch wheel, within the range that the file has set for it. */
  public record Bend(double time, int channel, double semitones) {}

  /** Copies the lists. */
  public MidiFile {
    notes = List.copyOf(notes);
    bends = List.copyOf(bends);
  }

  /**
   * Reads a file of format 0, 1 or 2. The tracks of format 2 play one after another.
   *
   * @throws IOException with a message that gives the cause
   */
  public static MidiFile read(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw new IOException("it is larger than the limit of 32 MiB");
      }
      return of(bytes);
    }
  }

  static MidiFile of(byte[] bytes) throws IOException {
    return new MidiInterpreter(new MidiChunkReader(bytes)).play();
  }
}
