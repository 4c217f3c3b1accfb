package beatgraph.core.internal.expression;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.internal.text.WireName;
import beatgraph.core.math.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses an expression by precedence climbing, with GLSL's operators and precedence. */
final class ExpressionParser {
  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?[0-9]++)?");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");

  private static final Map<String, Double> CONSTANTS =
      Map.of("pi", Math.PI, "tau", Maths.TAU, "true", 1.0, "false", 0.0);
  private static final List<String> NAMES = List.of("t", "beat", "pi", "tau");
  private static final List<Operation> FUNCTIONS =
      Arrays.stream(Operation.values()).filter(each -> !each.function.isEmpty()).toList();

  private record Infix(String symbol, int precedence, Operation operation) {}

  /** A symbol stands before any that it starts with. */
  private static final List<Infix> INFIXES =
      List.of(
          new Infix("||", 1, Operation.OR),
          new Infix("&&", 2, Operation.AND),
          new Infix("==", 3, Operation.EQUAL),
          new Infix("!=", 3, Operation.UNEQUAL),
          new Infix("<=", 4, Operation.AT_MOST),
          new Infix(">=", 4, Operation.AT_LEAST),
          new Infix("<", 4, Operation.LESS),
          new Infix(">", 4, Operation.GREATER),
          new Infix("+", 5, Operation.ADD),
          new Infix("-", 5, Operation.SUBTRACT),
          new Infix("*", 6, Operation.MULTIPLY),
          new Infix("/", 6, Operation.DIVIDE),
          new Infix("%", 6, Operation.MOD));

  private final String text;
  private final Position start;
  private final List<Expression.Instruction> code = new ArrayList<>();
  private final List<Expression.WireReference> wires = new ArrayList<>();
  private final Map<String, Integer> wireIndexes = new HashMap<>();
  private int at = 1;
  private int depth;

  ExpressionParser(String text, Position start) {
    this.text = text;
    this.start = start;
  }

  Expression parse() {
    conditional();
    if (at < text.length()) {
      throw unexpected("an operator");
    }
    return new Expression(code, wires);
  }

  private void conditional() {
    binary(1);
    if (take("?")) {
      nested(this::conditional);
      expect(":");
      nested(this::conditional);
      emit(Operation.CHOOSE, 0);
    }
  }

  private void binary(int leastPrecedence) {
    unary();
    for (Infix infix = peekInfix();
        infix != null && infix.precedence() >= leastPrecedence;
        infix = peekInfix()) {
      at += infix.symbol().length();
      binary(infix.precedence() + 1);
      emit(infix.operation(), 0);
    }
  }

  private @Nullable Infix peekInfix() {
    skipSpace();
    for (Infix infix : INFIXES) {
      if (text.startsWith(infix.symbol(), at)) {
        return infix;
      }
    }
    return null;
  }

  private void unary() {
    if (take("-")) {
      nested(this::unary);
      emit(Operation.NEGATE, 0);
    } else if (take("!")) {
      nested(this::unary);
      emit(Operation.NOT, 0);
    } else if (take("+")) {
      nested(this::unary);
    } else if (take("(")) {
      nested(this::conditional);
      expect(")");
    } else if (take("@")) {
      wire();
    } else {
      int from = at;
      String number = match(NUMBER);
      if (number != null) {
        emit(Operation.CONSTANT, Double.parseDouble(number));
      } else {
        word(from);
      }
    }
  }

  private void wire() {
    Position position = start.plus(at - 1);
    String name = match(WireName.IN_EXPRESSION);
    if (name == null) {
      throw unexpected("a node's id, as in @id or @{odd name}");
    }
    if (wireIndexes.putIfAbsent(name, wires.size()) == null) {
      wires.add(new Expression.WireReference(name, position));
    }
    emit(Operation.WIRE, requireNonNull(wireIndexes.get(name)));
  }

  private void word(int from) {
    String word = match(WORD);
    if (word == null) {
      throw unexpected("a number, a name or a wire");
    }
    String name = word.toLowerCase(Locale.ROOT);
    Double constant = CONSTANTS.get(name);
    if (take("(")) {
      call(word, from);
    } else if (constant != null) {
      emit(Operation.CONSTANT, constant);
    } else if (name.equals("t") || name.equals("beat")) {
      emit(name.equals("t") ? Operation.TIME : Operation.BEAT, 0);
    } else {
      String hint = name.equals("time") ? "; did you mean \"t\"?" : Messages.hint(word, NAMES);
      throw error(from, "unknown name " + Messages.quote(word) + " (a wire starts with @)" + hint);
    }
  }

  private void call(String name, int from) {
    List<Operation> named =
        FUNCTIONS.stream().filter(each -> each.function.equalsIgnoreCase(name)).toList();
    if (named.isEmpty()) {
      List<String> known = FUNCTIONS.stream().map(each -> each.function).toList();
      throw error(from, Messages.unknown("function", name, known));
    }
    int arguments = 0;
    boolean sawDecimalComma = false;
    do {
      nested(this::conditional);
      arguments++;
      sawDecimalComma |= isAtDecimalComma();
    } while (take(","));
    expect(")");
    for (Operation function : named) {
      if (function.arity == arguments) {
        emit(function, 0);
        return;
      }
    }
    int arity = named.get(named.size() - 1).arity;
    String takes = name + " takes " + arity + (arity == 1 ? " argument" : " arguments");
    String hint = sawDecimalComma && arguments > arity ? "; is that a decimal comma?" : "";
    throw error(from, takes + ", not " + arguments + hint);
  }

  private void nested(Runnable rule) {
    if (++depth > Limits.NESTING) {
      throw error(at, "the expression's nesting is deeper than the limit of " + Limits.NESTING);
    }
    rule.run();
    depth--;
  }

  private void emit(Operation operation, double operand) {
    code.add(new Expression.Instruction(operation, operand));
  }

  private @Nullable String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher.group();
  }

  private boolean take(String symbol) {
    skipSpace();
    boolean isThere = text.startsWith(symbol, at);
    at += isThere ? symbol.length() : 0;
    return isThere;
  }

  private void expect(String symbol) {
    if (!take(symbol)) {
      throw unexpected(Messages.quote(symbol));
    }
  }

  private void skipSpace() {
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
      at++;
    }
  }

  private boolean isAtDecimalComma() {
    return at + 1 < text.length()
        && text.charAt(at) == ','
        && Character.isDigit(text.charAt(at - 1))
        && Character.isDigit(text.charAt(at + 1));
  }

  private GraphException unexpected(String wanted) {
    if (at >= text.length()) {
      return error(at, "the expression ends where it needs " + wanted);
    } else if (isAtDecimalComma()) {
      return error(at, "a number has a decimal comma; write a point");
    } else if (text.charAt(at) == '^' || text.startsWith("**", at - 1)) {
      return error(at, "there is no operator for powers; write pow(x, y)");
    }
    String found = Messages.quote(Character.toString(text.codePointAt(at)));
    return error(at, "the expression has " + found + " where it needs " + wanted);
  }

  private GraphException error(int index, String message) {
    return new GraphException(start.plus(index), message);
  }
}
