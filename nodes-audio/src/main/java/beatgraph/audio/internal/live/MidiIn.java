package beatgraph.audio.internal.live;

import static java.util.Objects.requireNonNull;

import beatgraph.core.live.LiveEvents;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import java.util.Arrays;
import javax.sound.midi.ShortMessage;
import org.jspecify.annotations.Nullable;

/** Plays the notes of MIDI devices, with their sustain pedal and pitch wheel. */
public final class MidiIn extends LiveNotes {
  private static final int CHANNELS = 16;
  private static final int PITCHES = 128;
  private static final int SUSTAIN = 64;
  private static final int ALL_SOUND_OFF = 120;
  private static final int RESET = 121;
  private static final int ALL_NOTES_OFF = 123;
  private static final double WHEEL_CENTRE = 8192;

  private final NumberIn channel =
      numberOrOff("channel")
          .whole()
          .range(1, CHANNELS)
          .setting()
          .help("Listens only to this channel.");
  private final NumberIn bendRange =
      number("bendRange", 2)
          .unit("semitones")
          .range(0, 96)
          .help("How far the wheel bends either way.");

  private final boolean[] isKeyDown = new boolean[CHANNELS * PITCHES];
  private final boolean[] isPedalDown = new boolean[CHANNELS];
  private final double[] wheels = new double[CHANNELS];
  private @Nullable LiveEvents events;

  public MidiIn() {
    super(CHANNELS * PITCHES);
  }

  @Override
  public void prepare(Setup setup) {
    events = setup.live().listenToMidi();
    read(events, false);
  }

  @Override
  void pollEvents() {
    if (read(requireNonNull(events), true)) {
      bendAll();
    }
  }

  /** Returns whether a wheel has moved. */
  private boolean read(LiveEvents event, boolean sounds) {
    boolean hasBent = false;
    while (event.next()) {
      int number = event.status() & 0xF;
      int command = channel.isSet() && channel.get() != number + 1 ? 0 : event.status() & 0xF0;
      int slot = number * PITCHES + event.first();
      if (command == ShortMessage.NOTE_ON && event.second() > 0) {
        isKeyDown[slot] = true;
        keyDown(slot, event.second() / 127.0, sounds && event.isFresh());
      } else if (command == ShortMessage.NOTE_ON || command == ShortMessage.NOTE_OFF) {
        isKeyDown[slot] = false;
        releaseUnheld(number);
      } else if (command == ShortMessage.CONTROL_CHANGE) {
        control(number, event.first(), event.second());
      } else if (command == ShortMessage.PITCH_BEND) {
        wheels[number] = (event.second() << 7 | event.first()) / WHEEL_CENTRE - 1;
        hasBent = true;
      }
    }
    return hasBent;
  }

  private void control(int number, int controller, int value) {
    if (controller == SUSTAIN || controller == RESET) {
      isPedalDown[number] = controller == SUSTAIN && value >= 64;
      wheels[number] = controller == RESET ? 0 : wheels[number];
      releaseUnheld(number);
    } else if (controller == ALL_NOTES_OFF || controller == ALL_SOUND_OFF) {
      Arrays.fill(isKeyDown, number * PITCHES, (number + 1) * PITCHES, false);
      releaseUnheld(number);
    }
  }

  /** Releases a channel's notes that neither a key nor the pedal holds. */
  private void releaseUnheld(int number) {
    for (int slot = number * PITCHES;
        slot < (number + 1) * PITCHES && !isPedalDown[number];
        slot++) {
      if (!isKeyDown[slot]) {
        keyUp(slot);
      }
    }
  }

  @Override
  double pitchOf(int slot) {
    return slot % PITCHES;
  }

  @Override
  double bendOf(int slot) {
    return wheels[slot / PITCHES] * bendRange.get();
  }
}
