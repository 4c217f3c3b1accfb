package beatgraph.core.midi;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The bytes of a MIDI file, read into the events that matter, on one axis of ticks. */
final class MidiChunkReader {
  // Meta events stand among the channel messages with their type as the status.
  static final int END = 0x2F;
  static final int TEMPO = 0x51;
  static final int METER = 0x58;
  static final int USUAL_MICROSECONDS = 500_000;

  private static final int HEADER_BYTES = 14;

  /** How far into a RIFF or MacBinary wrapper the header may lie. */
  private static final int WRAPPER_BYTES = 256;

  final List<RawMidiEvent> events = new ArrayList<>();
  final int division;
  int tracks;

  private final byte[] bytes;
  private int at;

  record RawMidiEvent(long tick, int track, int status, int first, int second) {}

  MidiChunkReader(byte[] bytes) throws IOException {
    this.bytes = bytes;
    while (!isTag(at, "MThd")) {
      if (at++ == WRAPPER_BYTES) {
        throw new IOException(
            bytes.length == 0 ? "it is empty" : "it is not a MIDI file: it has no MThd header");
      }
    }
    int header = at;
    at += 4;
    long headerLength = number(4);
    int format = (int) number(2);
    int promised = (int) number(2);
    division = (int) number(2);
    if (format > 2) {
      throw new IOException("it has MIDI format " + format + "; only 0, 1 and 2 exist");
    } else if (division == 0 || (division > Short.MAX_VALUE && (division & 0xFF) == 0)) {
      throw new IOException("its header gives a tick no length");
    }
    at = (int) Math.min(bytes.length, header + Math.max(HEADER_BYTES, 8 + headerLength));
    readTracks(format == 2, promised);
    events.sort(Comparator.comparingLong(RawMidiEvent::tick));
  }

  private void readTracks(boolean areSongs, int promised) throws IOException {
    long end = 0;
    while (at + 8 <= bytes.length) {
      boolean isTrack = isTag(at, "MTrk");
      at += 4;
      long length = number(4);
      int claimed = (int) Math.min(bytes.length + 1L, at + length);
      if (isTrack) {
        tracks++;
        if (areSongs) {
          events.add(new RawMidiEvent(end, tracks, TEMPO, USUAL_MICROSECONDS, 0));
        }
        end = readTrack(areSongs ? end : 0, claimed);
      }
      at = isTrack && isTag(at, "MTrk") ? at : Math.max(at, claimed);
    }
    if (tracks < promised) {
      throw new IOException(
          "it is cut short: it has " + tracks + " of its " + promised + " tracks");
    }
  }

  /** Reads to the track's end mark. A size field is believed only if a track or nothing follows. */
  private long readTrack(long start, int claimed) throws IOException {
    long tick = start;
    int running = 0;
    while (at != claimed || !(at == bytes.length || isTag(at, "MTrk"))) {
      tick += variable();
      int status = next();
      if (status < 0x80) {
        if (running == 0) {
          throw new IOException(
              "track " + tracks + " is damaged at byte " + (at - 1) + ": data with no status");
        }
        status = running;
        at--;
      }
      if (status < 0xF0) {
        running = status;
        int first = next() & 0x7F;
        int second = status >> 4 == 0xC || status >> 4 == 0xD ? 0 : next() & 0x7F;
        events.add(new RawMidiEvent(tick, tracks, status, first, second));
      } else if (status != 0xFF) {
        skip(
            status == 0xF0 || status == 0xF7
                ? variable()
                : status == 0xF2 ? 2 : status == 0xF1 || status == 0xF3 ? 1 : 0);
      } else if (readMeta(tick) == END) {
        break;
      }
    }
    events.add(new RawMidiEvent(tick, tracks, END, 0, 0));
    return tick;
  }

  private int readMeta(long tick) throws IOException {
    int type = next();
    int length = type == END && at == bytes.length ? 0 : variable();
    if (type == TEMPO && length >= 3) {
      events.add(new RawMidiEvent(tick, tracks, TEMPO, (int) number(3), 0));
      length -= 3;
    } else if (type == METER && length >= 2) {
      events.add(new RawMidiEvent(tick, tracks, METER, next(), next()));
      length -= 2;
    }
    skip(length);
    return type;
  }

  private boolean isTag(int index, String tag) {
    return index + 4 <= bytes.length
        && tag.equals(new String(bytes, index, 4, StandardCharsets.ISO_8859_1));
  }

  private void skip(int count) throws IOException {
    if (count > bytes.length - at) {
      throw new IOException(
          "it is cut short in " + (tracks == 0 ? "its header" : "track " + tracks));
    }
    at += count;
  }

  private int next() throws IOException {
    skip(1);
    return bytes[at - 1] & 0xFF;
  }

  private long number(int size) throws IOException {
    long value = 0;
    for (int i = 0; i < size; i++) {
      value = value << 8 | next();
    }
    return value;
  }

  private int variable() throws IOException {
    int value = 0;
    for (int i = 0; i < 4; i++) {
      int part = next();
      value = value << 7 | (part & 0x7F);
      if (part < 0x80) {
        return value;
      }
    }
    throw new IOException(
        "track " + tracks + " is damaged at byte " + at + ": a number is too long");
  }
}
