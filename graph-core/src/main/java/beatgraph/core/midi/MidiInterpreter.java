package beatgraph.core.midi;

import beatgraph.core.node.BeatGrid;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Plays a file's events through sixteen channels, and writes down what sounds. */
@SuppressWarnings("deprecation") // MidiFile is deprecated for users only.
final class MidiInterpreter {
  private static final int DATA_ENTRY = 6;
  private static final int DATA_ENTRY_FINE = 38;
  private static final int SUSTAIN = 64;
  private static final int OTHER_PARAMETER_FINE = 98;
  private static final int OTHER_PARAMETER = 99;
  private static final int PARAMETER_FINE = 100;
  private static final int PARAMETER = 101;
  private static final int ALL_SOUND_OFF = 120;
  private static final int RESET = 121;
  private static final int ALL_NOTES_OFF = 123;
  private static final int NO_PARAMETER = 0x3FFF;
  private static final int WHEEL_CENTRE = 8192;

  private final MidiChunkReader file;
  private final MidiChannelState[] channels = new MidiChannelState[16];
  private final List<MidiFile.Note> notes = new ArrayList<>();
  private final List<MidiFile.Bend> bends = new ArrayList<>();
  private final List<TempoSegment> tempos = new ArrayList<>();
  private double beatsPerBar;
  private double now;

  /** A stretch of one tempo. */
  private record TempoSegment(long tick, double seconds, double beat, double bpm) {}

  private static final class MidiChannelState {
    /** For each pitch, the notes whose keys are down, oldest first, as indexes into the notes. */
    final Map<Integer, Deque<Integer>> down = new HashMap<>();

    final List<Integer> pedalled = new ArrayList<>();
    boolean isPedalDown;
    int parameter = NO_PARAMETER;
    int rangeSemitones = 2;
    int rangeCents;
  }

  MidiInterpreter(MidiChunkReader file) {
    this.file = file;
    Arrays.setAll(channels, i -> new MidiChannelState());
    tempos.add(new TempoSegment(0, 0, 0, 60e6 / MidiChunkReader.USUAL_MICROSECONDS));
  }

  MidiFile play() {
    for (MidiChunkReader.RawMidiEvent event : file.events) {
      TempoSegment span = tempos.get(tempos.size() - 1);
      double beats = beatsIn(event.tick() - span.tick(), span.bpm());
      now = span.seconds() + beats * 60 / span.bpm();
      if (event.status() == MidiChunkReader.TEMPO && event.first() > 0) {
        tempos.add(new TempoSegment(event.tick(), now, span.beat() + beats, 60e6 / event.first()));
      } else if (event.status() == MidiChunkReader.METER
          && beatsPerBar == 0
          && event.second() <= 6) {
        beatsPerBar = 4.0 * event.first() / (1 << event.second());
      } else if (event.status() >= 0x80) {
        message(event, event.status() & 0xF);
      }
    }
    for (MidiChannelState channel : channels) {
      pedal(channel, false);
      liftAll(channel);
    }
    BeatGrid grid =
        new BeatGrid(
            beatsPerBar == 0 ? 4 : beatsPerBar,
            tempos.stream().mapToDouble(TempoSegment::beat).toArray(),
            tempos.stream().mapToDouble(TempoSegment::bpm).toArray());
    return new MidiFile(file.tracks, notes, bends, grid);
  }

  /** A division with its top bit set is SMPTE: frames a second, negated, and ticks a frame. */
  private double beatsIn(long ticks, double bpm) {
    if (file.division <= Short.MAX_VALUE) {
      return (double) ticks / file.division;
    }
    int frames = 256 - (file.division >> 8);
    return ticks / ((frames == 29 ? 30 / 1.001 : frames) * (file.division & 0xFF)) * bpm / 60;
  }

  private void message(MidiChunkReader.RawMidiEvent event, int number) {
    MidiChannelState channel = channels[number];
    int kind = event.status() >> 4;
    if (kind == 0x9 && event.second() > 0) {
      channel.down.computeIfAbsent(event.first(), pitch -> new ArrayDeque<>()).add(notes.size());
      notes.add(
          new MidiFile.Note(
              now, now, event.first(), event.second() / 127.0, event.track(), number + 1));
    } else if (kind == 0x8 || kind == 0x9) {
      Deque<Integer> down = channel.down.get(event.first());
      if (down != null && !down.isEmpty()) {
        lift(channel, takeOldest(down, event.track()));
      }
    } else if (kind == 0xB) {
      control(number, event.first(), event.second());
    } else if (kind == 0xE) {
      double part = (double) ((event.second() << 7 | event.first()) - WHEEL_CENTRE) / WHEEL_CENTRE;
      bends.add(
          new MidiFile.Bend(
              now, number + 1, part * (channel.rangeSemitones + channel.rangeCents / 100.0)));
    }
  }

  /** Tracks may share a channel, so a note-off looks among the first few for one of its own. */
  private int takeOldest(Deque<Integer> down, int track) {
    Integer own =
        down.stream()
            .limit(64)
            .filter(index -> notes.get(index).track() == track)
            .findFirst()
            .orElse(down.getFirst());
    down.remove(own);
    return own;
  }

  private void control(int number, int controller, int value) {
    MidiChannelState channel = channels[number];
    switch (controller) {
      case SUSTAIN -> pedal(channel, value >= 64);
      case PARAMETER -> channel.parameter = value << 7 | (channel.parameter & 0x7F);
      case PARAMETER_FINE -> channel.parameter = (channel.parameter & ~0x7F) | value;
      case OTHER_PARAMETER, OTHER_PARAMETER_FINE -> channel.parameter = NO_PARAMETER;
      case DATA_ENTRY ->
          channel.rangeSemitones = channel.parameter == 0 ? value : channel.rangeSemitones;
      case DATA_ENTRY_FINE ->
          channel.rangeCents = channel.parameter == 0 ? value : channel.rangeCents;
      case ALL_SOUND_OFF, ALL_NOTES_OFF -> liftAll(channel);
      case RESET -> {
        pedal(channel, false);
        channel.parameter = NO_PARAMETER;
        bends.add(new MidiFile.Bend(now, number + 1, 0));
      }
      default -> {}
    }
  }

  private void pedal(MidiChannelState channel, boolean isDown) {
    channel.isPedalDown = isDown;
    if (!isDown) {
      channel.pedalled.forEach(index -> lift(channel, index));
      channel.pedalled.clear();
    }
  }

  private void liftAll(MidiChannelState channel) {
    channel.down.values().forEach(down -> down.forEach(index -> lift(channel, index)));
    channel.down.clear();
  }

  private void lift(MidiChannelState channel, int index) {
    if (channel.isPedalDown) {
      channel.pedalled.add(index);
    } else {
      MidiFile.Note note = notes.get(index);
      notes.set(
          index,
          new MidiFile.Note(
              note.start(), now, note.pitch(), note.velocity(), note.track(), note.channel()));
    }
  }
}
