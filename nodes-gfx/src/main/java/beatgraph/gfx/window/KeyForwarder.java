package beatgraph.gfx.window;

import beatgraph.core.live.Key;
import beatgraph.core.live.LiveInput;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/** Forwards to a graph the keys that it uses. GLFW releases every key when the focus is lost. */
final class KeyForwarder {
  private final Set<Key> held = new HashSet<>();
  private final Supplier<LiveInput> input;

  KeyForwarder(Supplier<LiveInput> input) {
    this.input = input;
  }

  /** Returns whether the graph has taken the event. */
  boolean offer(int code, int action) {
    Key key = keyOf(code);
    LiveInput live = input.get();
    if (key == null) {
      return false;
    } else if (action == GLFW.GLFW_PRESS && live.uses(key)) {
      held.add(key);
      live.press(key);
    } else if (action == GLFW.GLFW_REPEAT && held.contains(key)) {
      live.repeat(key);
    } else if (action == GLFW.GLFW_RELEASE && held.remove(key)) {
      live.release(key);
    }
    return live.uses(key);
  }

  private static @Nullable Key keyOf(int code) {
    if (code >= GLFW.GLFW_KEY_A && code <= GLFW.GLFW_KEY_Z) {
      return Key.valueOf(Character.toString(code));
    } else if (code >= GLFW.GLFW_KEY_0 && code <= GLFW.GLFW_KEY_9) {
      return Key.valueOf("DIGIT_" + Character.toString(code));
    }
    return switch (code) {
      case GLFW.GLFW_KEY_UP -> Key.UP;
      case GLFW.GLFW_KEY_DOWN -> Key.DOWN;
      case GLFW.GLFW_KEY_LEFT -> Key.LEFT;
      case GLFW.GLFW_KEY_RIGHT -> Key.RIGHT;
      case GLFW.GLFW_KEY_SPACE -> Key.SPACE;
      case GLFW.GLFW_KEY_ENTER -> Key.ENTER;
      case GLFW.GLFW_KEY_TAB -> Key.TAB;
      case GLFW.GLFW_KEY_ESCAPE -> Key.ESCAPE;
      case GLFW.GLFW_KEY_COMMA -> Key.COMMA;
      case GLFW.GLFW_KEY_PERIOD -> Key.PERIOD;
      case GLFW.GLFW_KEY_SLASH -> Key.SLASH;
      case GLFW.GLFW_KEY_SEMICOLON -> Key.SEMICOLON;
      case GLFW.GLFW_KEY_MINUS -> Key.MINUS;
      case GLFW.GLFW_KEY_EQUAL -> Key.EQUAL;
      default -> null;
    };
  }
}
