package beatgraph.audio.internal.live;

import static java.util.Objects.requireNonNull;

import beatgraph.core.live.Key;
import beatgraph.core.live.LiveEvents;
import beatgraph.core.math.Maths;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Setup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A number that two keys move in steps. It stays where it was put, through seeks and edits. */
public final class Dial extends Node {
  private final ChoiceIn<Key> up = choice("up", Key.UP).setting().help("The key that raises it.");
  private final ChoiceIn<Key> down =
      choice("down", Key.DOWN).setting().help("The key that lowers it.");
  private final NumberIn initial =
      number("initial", 0).setting().help("The value at first, and in an export.");
  private final NumberIn step = number("step", 1).setting().help("How far a press moves it.");
  private final NumberIn min = numberOrOff("min").setting().help("The least value.");
  private final NumberIn max = numberOrOff("max").setting().help("The greatest value.");
  private final NumberOut value = numberOut("value").help("Where it stands.");

  private @Nullable LiveEvents events;
  private double least;
  private double most;
  private double position;

  public Dial() {
    clock(); // Events come as time passes.
  }

  @Override
  public void prepare(Setup setup) {
    events = setup.live().listenToKeys(List.of(up.get(), down.get()));
    least = min.isSet() ? min.get() : Double.NEGATIVE_INFINITY;
    most = max.isSet() ? max.get() : Double.POSITIVE_INFINITY;
    position = initial.get();
    if (position < least || position > most) {
      setup.error(initial, "it must lie between min and max");
    }
  }

  @Override
  public void update() {
    for (LiveEvents event = requireNonNull(events); event.next(); ) {
      int direction =
          event.isRelease() ? 0 : event.key() == up.get() ? 1 : event.key() == down.get() ? -1 : 0;
      if (direction != 0) {
        // Rounding lets ten steps of 0.1 come to 1.
        position =
            Maths.clamp(Math.rint((position + direction * step.get()) * 1e12) / 1e12, least, most);
      }
    }
    value.set(position);
  }
}
