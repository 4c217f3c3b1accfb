package beatgraph.core.internal.port;

import static beatgraph.core.internal.port.PortTrait.DRAWN_ONLY;
import static beatgraph.core.internal.port.PortTrait.EVENT_COUNT;
import static beatgraph.core.internal.port.PortTrait.PER_BLOCK;
import static beatgraph.core.internal.port.PortTrait.READ_AS_COUNT;
import static beatgraph.core.internal.port.PortTrait.SCENE_PART;
import static beatgraph.core.internal.port.PortTrait.SWITCHABLE;
import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The registry of port types and of the conversions between them. A new kind of port is one
 * registration here, and a constant of the same name in the public {@code Kind}.
 */
public final class PortTypes {
  private static final Map<String, PortType> BY_CONSTANT = new LinkedHashMap<>();

  public static final PortType NUMBER =
      register("number", "a number", Notation.NUMBER, PortView.PLOT, SWITCHABLE);
  public static final PortType FLAG =
      register("flag", "true or false", Notation.FLAG, PortView.NUMBERS);
  public static final PortType TIME = register("time", "a time", Notation.TIME, PortView.NUMBERS);
  public static final PortType VECTOR =
      register("vector", "a vector", Notation.VECTOR, PortView.NUMBERS, SWITCHABLE);
  public static final PortType COLOR =
      register("color", "a colour", Notation.COLOR, PortView.SWATCH, SWITCHABLE);
  public static final PortType TEXT =
      register("text", "text", Notation.TEXT, PortView.TEXT, SWITCHABLE);
  public static final PortType CHOICE =
      register("choice", "a choice", Notation.CHOICE, PortView.NUMBERS);
  public static final PortType FILE = register("file", "a file name", Notation.FILE, PortView.TEXT);
  public static final PortType TRIGGER =
      registerWireOnly("trigger", "a trigger", PortView.EVENTS, EVENT_COUNT);
  public static final PortType NOTES =
      registerWireOnly("notes", "notes", PortView.ROLL, PER_BLOCK, READ_AS_COUNT);
  public static final PortType AUDIO =
      registerWireOnly("audio", "audio", PortView.SOUND, PER_BLOCK);
  public static final PortType IMAGE =
      registerWireOnly("image", "an image", PortView.PICTURE, DRAWN_ONLY, SWITCHABLE);
  public static final PortType OBJECT =
      registerWireOnly("object", "a 3D object", PortView.NONE, SCENE_PART);
  public static final PortType LIGHT =
      registerWireOnly("light", "a light", PortView.NONE, SCENE_PART, DRAWN_ONLY);
  public static final PortType CAMERA =
      registerWireOnly("camera", "a camera", PortView.NONE, SCENE_PART, DRAWN_ONLY, SWITCHABLE);
  public static final PortType LIST = register("list", "a list", Notation.LIST, PortView.NONE);
  public static final PortType ANY =
      register(
          "any", "a number, vector, colour, text, image or camera", Notation.ANY, PortView.NUMBERS);

  static {
    FLAG.accept(NUMBER);
    TIME.accept(NUMBER);
    CHOICE.accept(NUMBER);
    VECTOR.accept(NUMBER);
    VECTOR.accept(VECTOR, (given, wanted) -> given <= wanted);
    VECTOR.accept(COLOR, (given, wanted) -> wanted >= 3);
    COLOR.accept(VECTOR, (given, wanted) -> given >= 3);
    TRIGGER.accept(NOTES);

    NUMBER.addWiringHint("a meter turns audio into numbers", AUDIO);
    NUMBER.addWiringHint("an envelope or a counter turns that into a number", TRIGGER, NOTES);
    NUMBER.addWiringHint("a parts node takes it apart", VECTOR, COLOR);
  }

  private PortTypes() {}

  /** Returns the type behind a constant of {@code Kind}, which this package lies below. */
  public static PortType of(Enum<?> kind) {
    return requireNonNull(BY_CONSTANT.get(kind.name()));
  }

  public static List<PortType> all() {
    return List.copyOf(BY_CONSTANT.values());
  }

  /** Registers a type whose values can only come by wire. */
  private static PortType registerWireOnly(
      String name, String phrase, PortView view, PortTrait... traits) {
    return register(name, phrase, Notation.WIRE_ONLY, view, traits);
  }

  private static PortType register(
      String name, String phrase, Notation notation, PortView view, PortTrait... traits) {
    PortType type = new PortType(name, phrase, notation, view, traits);
    BY_CONSTANT.put(type.constantName(), type);
    return type;
  }
}
