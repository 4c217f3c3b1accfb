package beatgraph.core.node;

import beatgraph.core.graph.Time;
import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.NodePorts;
import beatgraph.core.internal.port.PortTypes;
import java.util.function.Supplier;

/**
 * A set of inputs, declared as fields: those of a {@link Node}, or of one row of a list.
 *
 * <p>A row can be written as an object with the inputs' names, as an array in their order, or as
 * the first input's value alone.
 */
public abstract class Ports {

  /** {@code NodeInternals} reads this by its name. */
  final NodePorts nodePorts = new NodePorts();

  /** For subclasses. */
  protected Ports() {}

  /** Declares a number. */
  protected final NumberIn number(String name, double initial) {
    return new NumberIn(nodePorts.addInput(name, PortTypes.NUMBER, initial));
  }

  /** Declares a number that is {@code "off"} until it is given: ask {@link Input#isSet}. */
  protected final NumberIn numberOrOff(String name) {
    InputBinding binding = nodePorts.addInput(name, PortTypes.NUMBER, 0);
    binding.canBeOff = true;
    return new NumberIn(binding);
  }

  /** Declares a MIDI number, which can be written as a name such as {@code "C4"}. */
  protected final NumberIn pitch(String name, double initial) {
    return number(name, initial).unit(InputBinding.PITCH);
  }

  /** Declares true or false. */
  protected final FlagIn flag(String name, boolean initial) {
    return new FlagIn(nodePorts.addInput(name, PortTypes.FLAG, initial ? 1 : 0));
  }

  /**
   * Declares a time that keeps its unit, such as {@code "1b"}; the node then runs as time moves.
   * For a plain length in seconds, use {@code number(…).unit("s")}.
   */
  protected final TimeIn time(String name, String initial) {
    Time time = Time.parse(initial);
    InputBinding binding = nodePorts.addInput(name, PortTypes.TIME, time.amount());
    binding.timeUnit = time.unit();
    nodePorts.readsClock = true;
    return new TimeIn(binding);
  }

  /** Declares a vector with as many components as the default has, from two to four. */
  protected final VectorIn vector(String name, double... initial) {
    return new VectorIn(nodePorts.addInput(name, PortTypes.VECTOR, initial));
  }

  /** Declares a colour: sRGB with straight alpha. */
  protected final VectorIn color(String name, double red, double green, double blue, double alpha) {
    return new VectorIn(nodePorts.addInput(name, PortTypes.COLOR, red, green, blue, alpha));
  }

  /** Declares text. */
  protected final TextIn text(String name, String initial) {
    return new TextIn(nodePorts.addTextInput(name, PortTypes.TEXT, initial));
  }

  /** Declares one of an enum's constants. A graph writes {@code EASE_IN} as {@code "easeIn"}. */
  protected final <E extends Enum<E>> ChoiceIn<E> choice(String name, E initial) {
    return new ChoiceIn<>(nodePorts.addInput(name, PortTypes.CHOICE, initial.ordinal()), initial);
  }

  /** Declares the name of a file that exists. It is a setting. */
  protected final FileIn file(String name) {
    return new FileIn(nodePorts.addTextInput(name, PortTypes.FILE, "")).setting();
  }

  /** Declares a trigger. Notes can be wired to it too: each start fires it. */
  protected final TriggerIn trigger(String name) {
    return new TriggerIn(nodePorts.addInput(name, PortTypes.TRIGGER, 0));
  }

  /** Declares the notes that a {@link Sound} plays. */
  protected final NotesIn notes(String name) {
    return new NotesIn(nodePorts.addInput(name, PortTypes.NOTES, 0));
  }

  /** Declares the audio that a {@link Sound} processes. */
  protected final AudioIn audio(String name) {
    return new AudioIn(nodePorts.addInput(name, PortTypes.AUDIO, 0));
  }

  /** Declares audio that a control or picture node listens to, at the playback position. */
  protected final HeardIn heard(String name) {
    InputBinding binding = nodePorts.addInput(name, PortTypes.AUDIO, 0);
    binding.readsHistory = true;
    nodePorts.readsClock = true;
    return new HeardIn(binding);
  }

  /** Declares an image. */
  protected final ImageIn image(String name) {
    return new ImageIn(nodePorts.addInput(name, PortTypes.IMAGE, 0));
  }

  /** Declares the picture of a {@link Prefab}'s graph, which only the compiler can wire. */
  protected final ImageIn prefabPicture() {
    ImageIn picture = image(Prefab.PICTURE);
    picture.binding.isHidden = true;
    return picture;
  }

  /** Declares a part of a 3D scene. */
  protected final <T> PartIn<T> part(String name, Kind kind, Class<T> type) {
    return new PartIn<>(nodePorts.addInput(name, PortTypes.of(kind), 0), type);
  }

  /** Declares a value of any kind. All such ports of a node take the kind of the first given. */
  protected final AnyIn any(String name) {
    return new AnyIn(nodePorts.addInput(name, PortTypes.ANY, 0));
  }

  /** Declares a list, each of whose rows is a new set of inputs. */
  protected final <R extends Ports> ListIn<R> list(String name, Supplier<R> row) {
    return new ListIn<>(nodePorts.addInput(name, PortTypes.LIST), row);
  }
}
