package beatgraph.core.internal.compile;

import beatgraph.core.graph.Value;
import beatgraph.core.node.Kind;
import beatgraph.core.text.Numbers;

/** A kind, and its number of components. */
record Shape(Kind kind, int size) {
  static final Shape NUMBER = new Shape(Kind.NUMBER, 1);

  /** Returns the shape that a term has where nothing asks for a particular one. */
  static Shape of(Term term) {
    if (term instanceof Term.Link link) {
      return link.vertex().shapeOf(link.vertex().outputIndex(link.port()));
    } else if (term instanceof Term.Items list) {
      return new Shape(Kind.VECTOR, Math.max(2, Math.min(4, list.items().size())));
    } else if (term instanceof Term.Literal literal && literal.value() instanceof Value.Text text) {
      if (text.text().startsWith("#")) {
        return new Shape(Kind.COLOR, 4);
      }
      return Numbers.isNumber(text.text().replace(',', '.')) ? NUMBER : new Shape(Kind.TEXT, 1);
    }
    return NUMBER;
  }

  boolean isVector() {
    return kind == Kind.VECTOR || kind == Kind.COLOR;
  }

  String phrase() {
    return kind == Kind.VECTOR ? "a vector of " + size : kind.phrase();
  }
}
