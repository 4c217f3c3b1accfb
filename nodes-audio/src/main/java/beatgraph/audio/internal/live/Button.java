package beatgraph.audio.internal.live;

import static java.util.Objects.requireNonNull;

import beatgraph.core.live.Key;
import beatgraph.core.live.LiveEvents;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TriggerOut;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One key of the computer's keyboard. */
public final class Button extends Node {
  private final ChoiceIn<Key> key = choice("key", Key.ENTER).setting().help("The key.");
  private final NumberOut down = numberOut("down").help("1 while it is held, else 0.");
  private final TriggerOut trigger = triggerOut("trigger").help("Fires at each press.");

  private @Nullable LiveEvents events;
  private boolean isDown;
  private long presses;

  public Button() {
    clock(); // Events come as time passes.
  }

  @Override
  public void prepare(Setup setup) {
    events = setup.live().listenToKeys(List.of(key.get()));
  }

  @Override
  public void update() {
    for (LiveEvents event = requireNonNull(events); event.next(); ) {
      if (event.key() == key.get()) {
        isDown = !event.isRelease();
        presses += event.isPress() ? 1 : 0;
      }
    }
    down.set(isDown ? 1 : 0);
    trigger.setCount(presses);
  }
}
