package beatgraph.core.internal.compile;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Time;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.compile.ValueSource.ConstantSource;
import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.PortTrait;
import beatgraph.core.internal.port.PortType;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a term into the sources of one input. Each method throws {@link IllegalArgumentException},
 * in words for the user, if the term does not fit.
 */
final class InputConversions {
  private InputConversions() {}

  /** Returns the sources for a wire into an input of this type. */
  static List<ValueSource> fromWire(
      Term.OutputTerm outputTerm, ValueType wanted, boolean isHeard, boolean takesCounts) {
    Vertex from = outputTerm.vertex();
    int output = from.outputIndex(outputTerm.port());
    ValueType given = from.typeOf(output);
    PortType type = wanted.portType();
    boolean isReadAsCount = given.portType().is(PortTrait.READ_AS_COUNT);
    boolean isCount = isReadAsCount || given.portType().is(PortTrait.EVENT_COUNT);
    if (!type.accepts(given.portType(), given.size(), wanted.size()) && !(takesCounts && isCount)) {
      String name =
          from.role == Vertex.VertexRole.EXPRESSION ? "an expression" : nameOf(from, output);
      throw new IllegalArgumentException(
          "expected "
              + wanted.phrase()
              + ", but "
              + name
              + " gives "
              + given.phrase()
              + type.hintFor(given.portType()).map(hint -> "; " + hint).orElse(""));
    }

    if (isReadAsCount && (type.is(PortTrait.EVENT_COUNT) || takesCounts)) {
      return List.of(
          new ValueSource.WireSource(
              requireNonNull(from.noteCounters.get(output)), 0, 0, ValueSource.Route.DIRECT));
    }

    ValueSource.Route route =
        isHeard
            ? ValueSource.Route.HISTORY
            : type.is(PortTrait.DRAWN_ONLY) ? ValueSource.Route.PICTURE : ValueSource.Route.DIRECT;
    List<ValueSource> parts = new ArrayList<>(wanted.size());
    for (int i = 0; i < wanted.size(); i++) {
      boolean isMissing = given.isVector() && i >= given.size();
      parts.add(
          isMissing
              ? ConstantSource.of(i == 3 ? 1 : 0)
              : new ValueSource.WireSource(from, output, given.isVector() ? i : 0, route));
    }
    return parts;
  }

  private static String nameOf(Vertex vertex, int output) {
    return Messages.quote(vertex.id + "." + vertex.outputNames().get(output));
  }

  /** Returns the sources for a constant in an input that is neither a number nor a time. */
  static List<ValueSource> fromLiteral(
      Term.LiteralTerm literal, ValueType wanted, List<String> choices) {
    Value value = literal.value();
    return switch (wanted.portType().notation()) {
      case FLAG -> List.of(ConstantSource.of(LiteralReader.flag(value) ? 1 : 0));
      case CHOICE -> List.of(ConstantSource.of(LiteralReader.choice(value, choices)));
      case TEXT -> List.of(new ConstantSource(0, LiteralReader.text(value)));
      case FILE -> List.of(new ConstantSource(0, literal.paths().find(value)));
      case VECTOR, COLOR -> {
        boolean isColor =
            wanted.portType() == PortTypes.COLOR
                || (wanted.size() >= 3 && ValueType.of(literal).isVector());
        yield isColor
            ? Arrays.stream(LiteralReader.color(value))
                .limit(wanted.size())
                .<ValueSource>mapToObj(ConstantSource::of)
                .toList()
            : Collections.nCopies(wanted.size(), ConstantSource.of(LiteralReader.number(value)));
      }
      default ->
          throw new IllegalArgumentException(
              LiteralReader.mismatch(wanted.portType(), value).getMessage()
                  + "; a wire starts with @");
    };
  }

  /** Reads a constant for a number or a time, in the notations that the input's unit allows. */
  static Time amount(Value value, InputBinding binding) {
    if (binding.type == PortTypes.TIME || binding.unit.equals("s")) {
      return LiteralReader.time(value);
    }
    return Time.seconds(
        switch (binding.unit) {
          case InputBinding.PITCH -> LiteralReader.pitch(value);
          case "Hz" -> LiteralReader.hertz(value);
          default -> LiteralReader.number(value);
        });
  }

  /** Returns why a constant is outside the input's range; null if it is within. */
  static @Nullable String outOfRange(double number, InputBinding binding) {
    String given = Decimals.format(number);
    if (number < binding.min) {
      return given + " is below the limit of " + Decimals.format(binding.min);
    } else if (number > binding.max) {
      return given + " is above the limit of " + Decimals.format(binding.max);
    }
    return binding.isWhole && number != Math.rint(number) ? given + " is not a whole number" : null;
  }
}
