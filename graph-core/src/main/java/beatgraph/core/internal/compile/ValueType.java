package beatgraph.core.internal.compile;

import beatgraph.core.graph.Value;
import beatgraph.core.internal.port.Notation;
import beatgraph.core.internal.port.PortType;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.text.Decimals;

/** A port type, and its number of components. */
record ValueType(PortType portType, int size) {
  static final ValueType NUMBER = new ValueType(PortTypes.NUMBER, 1);

  /** Returns the type that a term has where nothing asks for a particular one. */
  static ValueType of(Term term) {
    if (term instanceof Term.OutputTerm outputTerm) {
      return outputTerm.vertex().typeOf(outputTerm.vertex().outputIndex(outputTerm.port()));
    } else if (term instanceof Term.ListTerm list) {
      return new ValueType(PortTypes.VECTOR, Math.max(2, Math.min(4, list.items().size())));
    } else if (term instanceof Term.LiteralTerm literal
        && literal.value() instanceof Value.Text text) {
      if (text.text().startsWith("#")) {
        return new ValueType(PortTypes.COLOR, 4);
      }
      return Decimals.isNumber(text.text().replace(',', '.'))
          ? NUMBER
          : new ValueType(PortTypes.TEXT, 1);
    }
    return NUMBER;
  }

  boolean isVector() {
    return portType.isVector();
  }

  String phrase() {
    return portType.phrase() + (portType.notation() == Notation.VECTOR ? " of " + size : "");
  }
}
