package beatgraph.audio.internal.live;

import static java.util.Objects.requireNonNull;

import beatgraph.core.live.Key;
import beatgraph.core.live.LiveEvents;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Ports;
import beatgraph.core.node.Setup;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plays notes on the computer's keys. */
public final class Keyboard extends LiveNotes {
  private static final List<Key> PIANO =
      List.of(
          Key.A, Key.W, Key.S, Key.E, Key.D, Key.F, Key.T, Key.G, Key.Y, Key.H, Key.U, Key.J,
          Key.K);
  private static final double MIDDLE_C = 60;

  private final ListIn<KeyAssignment> keys =
      list("keys", KeyAssignment::new)
          .setting()
          .help("Each [key, pitch]. Without any, A W S E D F T G Y H U J K play C4 to C5.");
  private final NumberIn velocity =
      number("velocity", 1).range(0, 1).help("How hard each note is played.");

  private final double[] pitches = new double[Key.values().length];
  private @Nullable LiveEvents events;

  private static final class KeyAssignment extends Ports {
    final ChoiceIn<Key> key = choice("key", Key.A).required().help("The key.");
    final NumberIn pitch = pitch("pitch", MIDDLE_C).required().help("The note that it plays.");
  }

  public Keyboard() {
    super(Key.values().length);
  }

  @Override
  public void prepare(Setup setup) {
    Map<Key, Double> layout = new HashMap<>();
    for (int i = 0; i < PIANO.size() && keys.size() == 0; i++) {
      layout.put(PIANO.get(i), MIDDLE_C + i);
    }
    for (int i = 0; i < keys.size(); i++) {
      if (layout.put(keys.get(i).key.get(), keys.get(i).pitch.get()) != null) {
        setup.error(keys.get(i).key, "this key plays another note already");
      }
    }
    Arrays.fill(pitches, Double.NaN);
    layout.forEach((key, pitch) -> pitches[key.ordinal()] = pitch);
    events = setup.live().listenToKeys(layout.keySet());
    read(events, false);
  }

  @Override
  void pollEvents() {
    read(requireNonNull(events), true);
  }

  private void read(LiveEvents event, boolean sounds) {
    while (event.next()) {
      Key key = event.key();
      if (key != null && event.isRelease()) {
        keyUp(key.ordinal());
      } else if (key != null && event.isPress() && !Double.isNaN(pitches[key.ordinal()])) {
        keyDown(key.ordinal(), sounds ? velocity.get() : 1, sounds && event.isFresh());
      }
    }
  }

  @Override
  double pitchOf(int slot) {
    return pitches[slot];
  }
}
