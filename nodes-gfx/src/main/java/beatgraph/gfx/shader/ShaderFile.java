package beatgraph.gfx.shader;

import beatgraph.core.graph.GraphException;
import beatgraph.core.text.TextFile;
import beatgraph.core.text.Words;
import beatgraph.gfx.internal.pass.Glsl;
import beatgraph.gfx.internal.pass.Glsl.Token;
import beatgraph.gfx.internal.pass.Standalone;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A plain fragment shader, and the uniforms that it declares. */
record ShaderFile(Standalone code, List<Declaration> uniforms) {
  private static final Set<String> PRECISIONS = Set.of("lowp", "mediump", "highp");
  private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?[fF]?";
  private static final Pattern LITERAL = Pattern.compile("true|false|(?![-+]?0\\d+$)" + NUMBER);
  private static final Pattern CONSTRUCTOR =
      Pattern.compile("(?:vec[234]|float|int|bool)\\((.*)\\)");

  static ShaderFile read(Path path) {
    TextFile file = TextFile.read(path);
    String text = Glsl.withoutComments(file.text());
    List<Token> all = Glsl.tokens(text);
    if (all.stream().noneMatch(token -> token.is("main"))) {
      throw new GraphException(file.position(0), "the shader has no \"void main()\"");
    }
    if (all.stream()
        .noneMatch(
            token ->
                (token.is("out") && token.depth() == 0)
                    || token.text().startsWith("gl_FragColor"))) {
      throw new GraphException(
          file.position(0), "the shader has no output; declare one, as in \"out vec4 color;\"");
    }
    List<Token> tokens = all.stream().filter(token -> !token.isDirective()).toList();
    Map<String, Declaration> uniforms = new LinkedHashMap<>();
    int start = -1;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.depth() == 0 && (token.is("in") || token.is("varying"))) {
        checkVarying(tokens, i, file);
      } else if (token.depth() == 0 && token.is("uniform")) {
        start = i + 1;
      } else if (token.depth() == 0 && token.is(";") && start >= 0) {
        declarations(tokens.subList(start, i), file)
            .forEach(found -> uniforms.putIfAbsent(found.name(), found));
        start = -1;
      }
    }
    return new ShaderFile(new Standalone(path.toString(), text), List.copyOf(uniforms.values()));
  }

  /** Some drivers link a varying that nothing feeds, and leave it undefined. */
  private static void checkVarying(List<Token> tokens, int start, TextFile file) {
    int last = start;
    while (last + 1 < tokens.size() && tokens.get(last + 1).isWord()) {
      last++;
    }
    Token name = tokens.get(last);
    if (!name.is("uv") && !name.is("gl_FragCoord")) {
      throw new GraphException(
          file.position(name.index()),
          "nothing feeds " + Words.quote(name.text()) + "; a shader gets \"in vec2 uv\"");
    }
  }

  /** Reads what stands between {@code uniform} and its semicolon. */
  private static List<Declaration> declarations(List<Token> statement, TextFile file) {
    List<Token> tokens =
        statement.stream().filter(token -> !PRECISIONS.contains(token.text())).toList();
    if (tokens.size() < 2) {
      return List.of();
    }
    Token type = tokens.get(0);
    if (tokens.get(1).is("{")) {
      throw new GraphException(
          file.position(type.index()),
          "a uniform block cannot be fed; declare its members as plain uniforms");
    }
    List<Declaration> found = new ArrayList<>();
    int start = 1;
    for (int i = 1; i <= tokens.size(); i++) {
      if (i == tokens.size() || (tokens.get(i).depth() == 0 && tokens.get(i).is(","))) {
        declaration(type.text(), tokens.subList(start, i), tokens.get(1).is("["), file)
            .ifPresent(found::add);
        start = i + 1;
      }
    }
    return found;
  }

  private static Optional<Declaration> declaration(
      String type, List<Token> tokens, boolean isArrayType, TextFile file) {
    String written = tokens.stream().map(Token::text).collect(Collectors.joining());
    int equals = written.indexOf('=');
    boolean isArray = isArrayType || (tokens.size() > 1 && tokens.get(1).is("["));
    List<Double> initial = equals < 0 ? List.of() : numbers(written.substring(equals + 1));
    return tokens.stream()
        .filter(token -> token.isWord() && token.depth() == 0)
        .findFirst()
        .map(
            name ->
                new Declaration(
                    type, name.text(), isArray, equals >= 0, initial, file.position(name.index())));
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
