package beatgraph.core.node;

import beatgraph.core.graph.Time;
import beatgraph.core.internal.wiring.Panel;
import beatgraph.core.internal.wiring.Socket;
import java.util.function.Supplier;

/**
 * A set of inputs, declared as fields: those of a {@link Node}, or of one row of a list.
 *
 * <p>A row can be written as an object with the inputs' names, as an array in their order, or as
 * the first input's value alone.
 */
public abstract class Ports {
  static {
    Panel.openWith(ports -> ports.panel);
  }

  final Panel panel = new Panel();

  /** For subclasses. */
  protected Ports() {}

  /** Declares a number. */
  protected final NumberIn number(String name, double initial) {
    return new NumberIn(panel.input(name, Kind.NUMBER, initial));
  }

  /** Declares a number that is {@code "off"} until it is given: ask {@link Input#isSet}. */
  protected final NumberIn numberOrOff(String name) {
    Socket socket = panel.input(name, Kind.NUMBER, 0);
    socket.canBeOff = true;
    return new NumberIn(socket);
  }

  /** Declares a MIDI number, which can be written as a name such as {@code "C4"}. */
  protected final NumberIn pitch(String name, double initial) {
    return number(name, initial).unit(Socket.PITCH);
  }

  /** Declares true or false. */
  protected final FlagIn flag(String name, boolean initial) {
    return new FlagIn(panel.input(name, Kind.FLAG, initial ? 1 : 0));
  }

  /**
   * Declares a time that keeps its unit, such as {@code "1b"}; the node then runs as time moves.
   * For a plain length in seconds, use {@code number(…).unit("s")}.
   */
  protected final TimeIn time(String name, String initial) {
    Time time = Time.parse(initial);
    Socket socket = panel.input(name, Kind.TIME, time.amount());
    socket.timeUnit = time.unit();
    panel.readsClock = true;
    return new TimeIn(socket);
  }

  /** Declares a vector with as many components as the default has, from two to four. */
  protected final VectorIn vector(String name, double... initial) {
    return new VectorIn(panel.input(name, Kind.VECTOR, initial));
  }

  /** Declares a colour: sRGB with straight alpha. */
  protected final VectorIn color(String name, double red, double green, double blue, double alpha) {
    return new VectorIn(panel.input(name, Kind.COLOR, red, green, blue, alpha));
  }

  /** Declares text. */
  protected final TextIn text(String name, String initial) {
    return new TextIn(panel.textInput(name, Kind.TEXT, initial));
  }

  /** Declares one of an enum's constants. A graph writes {@code EASE_IN} as {@code "easeIn"}. */
  protected final <E extends Enum<E>> ChoiceIn<E> choice(String name, E initial) {
    return new ChoiceIn<>(panel.input(name, Kind.CHOICE, initial.ordinal()), initial);
  }

  /** Declares the name of a file that exists. It is a setting. */
  protected final FileIn file(String name) {
    return new FileIn(panel.textInput(name, Kind.FILE, "")).setting();
  }

  /** Declares a trigger. Notes can be wired to it too: each start fires it. */
  protected final TriggerIn trigger(String name) {
    return new TriggerIn(panel.input(name, Kind.TRIGGER, 0));
  }

  /** Declares the notes that a {@link Sound} plays. */
  protected final NotesIn notes(String name) {
    return new NotesIn(panel.input(name, Kind.NOTES, 0));
  }

  /** Declares the audio that a {@link Sound} processes. */
  protected final AudioIn audio(String name) {
    return new AudioIn(panel.input(name, Kind.AUDIO, 0));
  }

  /** Declares audio that a control or picture node listens to, at the position heard. */
  protected final HeardIn heard(String name) {
    Socket socket = panel.input(name, Kind.AUDIO, 0);
    socket.isHeard = true;
    panel.readsClock = true;
    return new HeardIn(socket);
  }

  /** Declares an image. */
  protected final ImageIn image(String name) {
    return new ImageIn(panel.input(name, Kind.IMAGE, 0));
  }

  /** Declares the picture of a {@link Prefab}'s graph, which only the compiler can wire. */
  protected final ImageIn prefabPicture() {
    ImageIn picture = image(Prefab.PICTURE);
    picture.socket.isHidden = true;
    return picture;
  }

  /** Declares a part of a 3D scene. */
  protected final <T> PartIn<T> part(String name, Kind kind, Class<T> type) {
    return new PartIn<>(panel.input(name, kind, 0), type);
  }

  /** Declares a value of any kind. All such ports of a node take the kind of the first given. */
  protected final AnyIn any(String name) {
    return new AnyIn(panel.input(name, Kind.ANY, 0));
  }

  /** Declares a list, each of whose rows is a new set of inputs. */
  protected final <R extends Ports> ListIn<R> list(String name, Supplier<R> row) {
    return new ListIn<>(panel.input(name, Kind.LIST), row);
  }
}
