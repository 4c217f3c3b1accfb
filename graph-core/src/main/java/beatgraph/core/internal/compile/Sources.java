package beatgraph.core.internal.compile;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Time;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.compile.Source.Constant;
import beatgraph.core.internal.wiring.Socket;
import beatgraph.core.node.Kind;
import beatgraph.core.text.Numbers;
import beatgraph.core.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a term into the sources of one input. Each method throws {@link IllegalArgumentException},
 * in words for the user, if the term does not fit.
 */
final class Sources {
  private Sources() {}

  /** Returns the sources for a wire into an input of this shape. */
  static List<Source> wired(Term.Link link, Shape wanted, boolean isHeard, boolean takesCounts) {
    Vertex from = link.vertex();
    int output = from.outputIndex(link.port());
    Shape given = from.shapeOf(output);
    Kind kind = wanted.kind();
    if (given.kind() == Kind.NOTES && (kind == Kind.TRIGGER || takesCounts)) {
      return List.of(
          new Source.Wire(requireNonNull(from.counters.get(output)), 0, 0, Source.Way.DIRECT));
    }
    if (!fits(given, wanted) && !(takesCounts && given.kind() == Kind.TRIGGER)) {
      String name = from.role == Vertex.Role.EXPRESSION ? "an expression" : nameOf(from, output);
      throw new IllegalArgumentException(
          "expected "
              + wanted.phrase()
              + ", but "
              + name
              + " gives "
              + given.phrase()
              + advice(given, wanted));
    }
    boolean isOnlySeen = kind == Kind.IMAGE || kind == Kind.LIGHT || kind == Kind.CAMERA;
    Source.Way way =
        isHeard ? Source.Way.HEARD : isOnlySeen ? Source.Way.PICTURE : Source.Way.DIRECT;
    List<Source> parts = new ArrayList<>(wanted.size());
    for (int i = 0; i < wanted.size(); i++) {
      boolean isMissing = given.isVector() && i >= given.size();
      parts.add(
          isMissing
              ? Constant.of(i == 3 ? 1 : 0)
              : new Source.Wire(from, output, given.isVector() ? i : 0, way));
    }
    return parts;
  }

  private static boolean fits(Shape given, Shape wanted) {
    return switch (wanted.kind()) {
      case NUMBER, FLAG, TIME, CHOICE -> given.kind() == Kind.NUMBER;
      case COLOR -> given.isVector() && given.size() >= 3;
      case VECTOR ->
          given.kind() == Kind.NUMBER
              || (given.kind() == Kind.VECTOR && given.size() <= wanted.size())
              || (given.kind() == Kind.COLOR && wanted.size() >= 3);
      default -> given.kind() == wanted.kind();
    };
  }

  private static String advice(Shape given, Shape wanted) {
    if (wanted.kind() != Kind.NUMBER) {
      return "";
    }
    return switch (given.kind()) {
      case AUDIO -> "; a meter turns audio into numbers";
      case TRIGGER, NOTES -> "; an envelope or a counter turns that into a number";
      case VECTOR, COLOR -> "; a parts node takes it apart";
      default -> "";
    };
  }

  private static String nameOf(Vertex vertex, int output) {
    return Words.quote(vertex.id + "." + vertex.outputNames().get(output));
  }

  /** Returns the sources for a constant in an input that is neither a number nor a time. */
  static List<Source> constant(Term.Literal literal, Shape wanted, List<String> choices) {
    Value value = literal.value();
    return switch (wanted.kind()) {
      case FLAG -> List.of(Constant.of(Literals.flag(value) ? 1 : 0));
      case CHOICE -> List.of(Constant.of(Literals.choice(value, choices)));
      case TEXT -> List.of(new Constant(0, Literals.text(value)));
      case FILE -> List.of(new Constant(0, literal.home().find(value)));
      case VECTOR, COLOR -> {
        boolean isColor =
            wanted.kind() == Kind.COLOR || (wanted.size() >= 3 && Shape.of(literal).isVector());
        yield isColor
            ? Arrays.stream(Literals.color(value))
                .limit(wanted.size())
                .<Source>mapToObj(Constant::of)
                .toList()
            : Collections.nCopies(wanted.size(), Constant.of(Literals.number(value)));
      }
      default ->
          throw new IllegalArgumentException(
              Literals.mismatch(wanted.kind(), value).getMessage() + "; a wire starts with @");
    };
  }

  /** Reads a constant for a number or a time, in the notations that the input's unit allows. */
  static Time amount(Value value, Socket socket) {
    if (socket.kind == Kind.TIME || socket.unit.equals("s")) {
      return Literals.time(value);
    }
    return Time.seconds(
        switch (socket.unit) {
          case Socket.PITCH -> Literals.pitch(value);
          case "Hz" -> Literals.hertz(value);
          default -> Literals.number(value);
        });
  }

  /** Returns why a constant is outside the input's range; null if it is within. */
  static @Nullable String outOfRange(double number, Socket socket) {
    String given = Numbers.format(number);
    if (number < socket.min) {
      return given + " is below the limit of " + Numbers.format(socket.min);
    } else if (number > socket.max) {
      return given + " is above the limit of " + Numbers.format(socket.max);
    }
    return socket.isWhole && number != Math.rint(number) ? given + " is not a whole number" : null;
  }
}
