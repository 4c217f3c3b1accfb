package beatgraph.gfx.internal.shader;

import beatgraph.core.graph.GraphException;
import beatgraph.gfx.internal.glsl.GlslScanner;
import beatgraph.gfx.internal.glsl.GlslScanner.GlslToken;
import beatgraph.gfx.internal.glsl.GlslSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the uniforms that GLSL declares. */
final class UniformScanner {
  private static final Set<String> PRECISIONS = Set.of("lowp", "mediump", "highp");
  private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?[fF]?";
  private static final Pattern LITERAL = Pattern.compile("true|false|(?![-+]?0\\d+$)" + NUMBER);
  private static final Pattern CONSTRUCTOR =
      Pattern.compile("(?:vec[234]|float|int|bool)\\((.*)\\)");

  private UniformScanner() {}

  static List<ShaderInput> scan(GlslSource code) {
    List<GlslToken> tokens =
        GlslScanner.tokens(code.text()).stream().filter(token -> !token.isDirective()).toList();
    Map<String, ShaderInput> uniforms = new LinkedHashMap<>();
    int start = -1;
    for (int i = 0; i < tokens.size(); i++) {
      GlslToken token = tokens.get(i);
      if (token.depth() == 0 && token.is("uniform")) {
        start = i + 1;
      } else if (token.depth() == 0 && token.is(";") && start >= 0) {
        statement(tokens.subList(start, i), code)
            .forEach(found -> uniforms.putIfAbsent(found.name(), found));
        start = -1;
      }
    }
    return List.copyOf(uniforms.values());
  }

  /** Reads what stands between {@code uniform} and its semicolon. */
  private static List<ShaderInput> statement(List<GlslToken> statement, GlslSource code) {
    List<GlslToken> tokens =
        statement.stream().filter(token -> !PRECISIONS.contains(token.text())).toList();
    if (tokens.size() < 2) {
      return List.of();
    }
    GlslToken type = tokens.get(0);
    if (tokens.get(1).is("{")) {
      throw new GraphException(
          code.position(type.index()),
          "a uniform block cannot be fed; declare its members as plain uniforms");
    }
    List<ShaderInput> found = new ArrayList<>();
    int start = 1;
    for (int i = 1; i <= tokens.size(); i++) {
      if (i == tokens.size() || (tokens.get(i).depth() == 0 && tokens.get(i).is(","))) {
        declaration(type.text(), tokens.subList(start, i), tokens.get(1).is("["), code)
            .ifPresent(found::add);
        start = i + 1;
      }
    }
    return found;
  }

  private static Optional<ShaderInput> declaration(
      String type, List<GlslToken> tokens, boolean isArrayType, GlslSource code) {
    String written = tokens.stream().map(GlslToken::text).collect(Collectors.joining());
    int equals = written.indexOf('=');
    boolean isArray = isArrayType || (tokens.size() > 1 && tokens.get(1).is("["));
    List<Double> initial = equals < 0 ? List.of() : numbers(written.substring(equals + 1));
    return tokens.stream()
        .filter(token -> token.isWord() && token.depth() == 0)
        .findFirst()
        .map(
            name ->
                new ShaderInput(
                    isArray ? type + "[]" : type,
                    name.text(),
                    equals >= 0,
                    initial,
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    "A uniform of the shader.",
                    code.position(name.index())));
  }

  private static List<Double> numbers(String initialiser) {
    Matcher constructor = CONSTRUCTOR.matcher(initialiser);
    List<Double> numbers = new ArrayList<>();
    for (String part :
        (constructor.matches() ? constructor.group(1) : initialiser).split(",", -1)) {
      if (!LITERAL.matcher(part).matches()) {
        return List.of();
      }
      numbers.add(part.equals("true") ? 1 : part.equals("false") ? 0 : Double.parseDouble(part));
    }
    return numbers.stream().allMatch(Double::isFinite) ? List.copyOf(numbers) : List.of();
  }
}
