package beatgraph.gfx.internal.shader;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.math.Maths;
import beatgraph.gfx.internal.glsl.GlslScanner;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Reads the expression for a pass's width or height, such as {@code floor($WIDTH / $scale)}. */
final class IsfSizeParser {
  private static final int LONGEST = 400;
  private static final Map<String, DoubleUnaryOperator> UNARY =
      new TreeMap<>(
          Map.of(
              "floor",
              Math::floor,
              "ceil",
              Math::ceil,
              "round",
              x -> Math.floor(x + 0.5),
              "abs",
              Math::abs,
              "sqrt",
              Math::sqrt));
  private static final Map<String, DoubleBinaryOperator> BINARY =
      new TreeMap<>(Map.of("min", Math::min, "max", Math::max, "pow", Maths::pow));

  /** A number that depends on the frame's size and the inputs. */
  @FunctionalInterface
  interface SizeFormula {
    double at(int width, int height);
  }

  private final Value.Text written;
  private final Map<String, SizeFormula> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Deque<String> tokens = new ArrayDeque<>();

  private IsfSizeParser(Value.Text written, List<Uniform> inputs) {
    this.written = written;
    GlslScanner.tokens(written.text()).forEach(token -> tokens.add(token.text()));
    for (Uniform input : inputs) {
      double[] value = new double[input.type().size()];
      variables.put(
          input.name(),
          (width, height) -> {
            input.reader().read(value, 0, width, height);
            return value[0];
          });
    }
    variables.put("WIDTH", (width, height) -> width);
    variables.put("HEIGHT", (width, height) -> height);
  }

  /**
   * Returns a pass's size.
   *
   * @throws GraphException if an expression cannot be read
   */
  static Pass.PassSize sizeOf(IsfHeader.IsfPass pass, List<Uniform> inputs) {
    if (pass.width() == null && pass.height() == null) {
      return Pass.PassSize.WHOLE;
    }
    SizeFormula across =
        pass.width() == null
            ? (width, height) -> width
            : new IsfSizeParser(pass.width(), inputs).whole();
    SizeFormula up =
        pass.height() == null
            ? (width, height) -> height
            : new IsfSizeParser(pass.height(), inputs).whole();
    return (axis, width, height) ->
        Math.max(
            1, (int) Math.min(Limits.PIXELS, (axis == 0 ? across : up).at(width, height) + 1e-6));
  }

  private SizeFormula whole() {
    if (tokens.size() > LONGEST) {
      throw mistake("it is too long");
    }
    SizeFormula formula = sum();
    if (!tokens.isEmpty()) {
      throw mistake("unexpected " + Messages.quote(tokens.element()));
    }
    return formula;
  }

  private SizeFormula sum() {
    SizeFormula left = product();
    while (isNext("+") || isNext("-")) {
      left = both(tokens.remove().equals("+") ? Double::sum : (a, b) -> a - b, left, product());
    }
    return left;
  }

  private SizeFormula product() {
    SizeFormula left = atom();
    while (isNext("*") || isNext("/")) {
      left = both(tokens.remove().equals("*") ? (a, b) -> a * b : (a, b) -> a / b, left, atom());
    }
    return left;
  }

  private SizeFormula atom() {
    String token = take();
    if (token.equals("-")) {
      return both((a, b) -> a - b, (width, height) -> 0, atom());
    } else if (token.equals("(")) {
      return sumUpTo(")");
    } else if (token.equals("$")) {
      String name = take();
      return Optional.ofNullable(variables.get(name))
          .orElseThrow(() -> mistake(Messages.unknown("input", name, variables.keySet())));
    } else if (Decimals.isNumber(token)) {
      double number = Double.parseDouble(token);
      return (width, height) -> number;
    }
    DoubleUnaryOperator unary = UNARY.get(token);
    DoubleBinaryOperator binary = BINARY.get(token);
    if (unary != null && take().equals("(")) {
      SizeFormula argument = sumUpTo(")");
      return (width, height) -> unary.applyAsDouble(argument.at(width, height));
    } else if (binary != null && take().equals("(")) {
      return both(binary, sumUpTo(","), sumUpTo(")"));
    }
    throw mistake("unexpected " + Messages.quote(token));
  }

  private SizeFormula sumUpTo(String mark) {
    SizeFormula formula = sum();
    if (!take().equals(mark)) {
      throw mistake("expected " + Messages.quote(mark));
    }
    return formula;
  }

  private static SizeFormula both(
      DoubleBinaryOperator operator, SizeFormula left, SizeFormula right) {
    return (width, height) ->
        operator.applyAsDouble(left.at(width, height), right.at(width, height));
  }

  private boolean isNext(String mark) {
    return mark.equals(tokens.peek());
  }

  private String take() {
    if (tokens.isEmpty()) {
      throw mistake("it ends too soon");
    }
    return tokens.remove();
  }

  private GraphException mistake(String cause) {
    return new GraphException(
        written.position(), "the size " + Messages.quote(written.text()) + ": " + cause);
  }
}
