package beatgraph.audio.internal.live;

import static java.util.Objects.requireNonNull;

import beatgraph.core.live.LiveEvents;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Setup;
import javax.sound.midi.ShortMessage;
import org.jspecify.annotations.Nullable;

/** A knob, fader or pedal of a MIDI device. */
public final class Controller extends Node {
  private final NumberIn number =
      number("number", 1)
          .whole()
          .range(0, 119)
          .setting()
          .help("The controller's number; 1 is the modulation wheel.");
  private final NumberIn channel =
      numberOrOff("channel").whole().range(1, 16).setting().help("Listens only to this channel.");
  private final NumberIn initial =
      number("initial", 0).range(0, 1).help("The value until it is first moved, and in an export.");
  private final NumberOut value = numberOut("value").help("Its position, from 0 to 1.");

  private @Nullable LiveEvents events;
  private int position = -1;

  public Controller() {
    clock(); // Events come as time passes.
  }

  @Override
  public void prepare(Setup setup) {
    events = setup.live().listenToMidi();
  }

  @Override
  public void update() {
    for (LiveEvents event = requireNonNull(events); event.next(); ) {
      boolean isOwnChannel = !channel.isSet() || channel.get() == (event.status() & 0xF) + 1;
      if ((event.status() & 0xF0) == ShortMessage.CONTROL_CHANGE
          && isOwnChannel
          && event.first() == number.get()) {
        position = event.second();
      }
    }
    value.set(position < 0 ? initial.get() : position / 127.0);
  }
}
