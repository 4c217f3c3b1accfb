package beatgraph.gfx.internal.glsl;

import beatgraph.core.graph.GraphException;
import beatgraph.core.text.Words;
import beatgraph.gfx.internal.glsl.Glsl.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The modules behind {@code #include <module>}. A shader gets only the definitions that it uses.
 */
public final class Library {
  /** The modules' names. */
  public static final List<String> MODULES =
      List.of("color", "easing", "math", "noise", "ray", "sdf", "wave");

  static final Pattern INCLUDE = Pattern.compile("(?m)^\\h*+#\\h*+include\\h*+<([^>\\n]*+)>\\h*+$");

  private static final Map<String, Module> LOADED = new ConcurrentHashMap<>();

  /** A function or a constant. A prototype stands for a function that the shader defines. */
  private record Definition(String name, Listing code, Set<String> words, boolean isPrototype) {}

  private record Module(List<String> needs, List<Definition> definitions) {}

  private Library() {}

  /**
   * Returns the shader after what it uses of the modules that it includes. A name that the shader
   * defines itself is its own, and the library goes on using the library's.
   *
   * @param taken further names that are defined around the shader
   * @throws GraphException for an unknown module
   */
  public static Listing link(Listing shader, Set<String> taken) {
    Set<String> modules = new LinkedHashSet<>();
    Matcher include = INCLUDE.matcher(shader.text());
    while (include.find()) {
      String name = include.group(1).strip().toLowerCase(Locale.ROOT).replaceFirst("\\.glsl$", "");
      if (!MODULES.contains(name)) {
        throw new GraphException(
            shader.position(include.start(1)), Words.unknown("module", include.group(1), MODULES));
      }
      addAfterItsNeeds(name, modules);
    }
    if (modules.isEmpty()) {
      return shader;
    }
    String text = include.replaceAll("");
    List<Token> tokens = Glsl.tokens(text);
    Set<String> own = new HashSet<>(Glsl.globalNames(tokens));
    own.addAll(taken);
    Set<String> used =
        tokens.stream().map(Token::text).collect(Collectors.toCollection(HashSet::new));
    used.removeAll(own);
    List<Definition> all =
        modules.stream().flatMap(name -> module(name).definitions.stream()).toList();
    own.retainAll(
        all.stream()
            .filter(each -> !each.isPrototype)
            .map(Definition::name)
            .collect(Collectors.toSet()));

    List<Listing> parts = new ArrayList<>(List.of(shader.withText(text)));
    // A definition uses only earlier ones, so one pass backward finds them all.
    for (int i = all.size() - 1; i >= 0; i--) {
      Definition definition = all.get(i);
      if (used.contains(definition.name)) {
        used.addAll(definition.words);
        Listing code = definition.code;
        parts.add(
            code.withText(
                Glsl.renamed(code.text(), word -> own.contains(word) ? word + "_library" : word)));
      }
    }
    Collections.reverse(parts);
    return Listing.join(parts);
  }

  /** Returns the names of a module's own functions and constants. */
  public static List<String> namesIn(String module) {
    return module(module).definitions.stream().map(Definition::name).distinct().toList();
  }

  private static void addAfterItsNeeds(String name, Set<String> modules) {
    module(name).needs.forEach(need -> addAfterItsNeeds(need, modules));
    modules.add(name);
  }

  private static Module module(String name) {
    return LOADED.computeIfAbsent(name, Library::read);
  }

  /** In a module, each definition has lines of its own. */
  private static Module read(String name) {
    List<String> needs = new ArrayList<>();
    List<Definition> definitions = new ArrayList<>();
    List<Listing.Line> lines = new ArrayList<>();
    long depth = 0;
    for (Listing.Line line : Listing.ofResource(Library.class, name + ".glsl").lines()) {
      Matcher include = INCLUDE.matcher(line.text());
      String code = line.text().strip();
      if (include.matches()) {
        needs.add(include.group(1));
      } else if (!code.isEmpty()) {
        lines.add(new Listing.Line("<" + name + ">", line.number(), line.text()));
        depth += code.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
        if (depth == 0 && (code.endsWith("}") || code.endsWith(";"))) {
          definitions.add(definition(Listing.ofLines(lines)));
          lines.clear();
        }
      }
    }
    return new Module(needs, definitions);
  }

  private static Definition definition(Listing code) {
    List<String> words = Glsl.tokens(code.text()).stream().map(Token::text).toList();
    boolean isConstant = words.get(0).equals("const");
    return new Definition(
        words.get(isConstant ? 2 : 1),
        code,
        Set.copyOf(words),
        !isConstant && !words.contains("{"));
  }
}
