package beatgraph.gfx.internal.glsl;

import beatgraph.core.graph.GraphException;
import beatgraph.core.internal.text.Messages;
import beatgraph.gfx.internal.glsl.GlslScanner.GlslToken;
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
public final class ShaderLibrary {
  /** The modules' names. */
  public static final List<String> MODULES =
      List.of("color", "easing", "math", "noise", "ray", "sdf", "wave");

  static final Pattern INCLUDE = Pattern.compile("(?m)^\\h*+#\\h*+include\\h*+<([^>\\n]*+)>\\h*+$");

  private static final Map<String, LibraryModule> LOADED = new ConcurrentHashMap<>();

  /** A function or a constant. A prototype stands for a function that the shader defines. */
  private record LibraryDefinition(
      String name, GlslSource code, Set<String> words, boolean isPrototype) {}

  private record LibraryModule(List<String> dependencies, List<LibraryDefinition> definitions) {}

  private ShaderLibrary() {}

  /**
   * Returns the shader, preceded by the definitions that it uses from the modules it includes. If
   * the shader redefines a library name, the shader uses its own definition and the library keeps
   * its own.
   *
   * @param taken further names that the surrounding code defines
   * @throws GraphException for an unknown module
   */
  public static GlslSource link(GlslSource shader, Set<String> taken) {
    Set<String> modules = new LinkedHashSet<>();
    Matcher include = INCLUDE.matcher(shader.text());
    while (include.find()) {
      String name = include.group(1).strip().toLowerCase(Locale.ROOT).replaceFirst("\\.glsl$", "");
      if (!MODULES.contains(name)) {
        throw new GraphException(
            shader.position(include.start(1)),
            Messages.unknown("module", include.group(1), MODULES));
      }
      addWithDependencies(name, modules);
    }
    if (modules.isEmpty()) {
      return shader;
    }
    String text = include.replaceAll("");
    List<GlslToken> tokens = GlslScanner.tokens(text);
    Set<String> own = new HashSet<>(GlslScanner.globalNames(tokens));
    own.addAll(taken);
    Set<String> used =
        tokens.stream().map(GlslToken::text).collect(Collectors.toCollection(HashSet::new));
    used.removeAll(own);
    List<LibraryDefinition> all =
        modules.stream().flatMap(name -> module(name).definitions.stream()).toList();
    own.retainAll(
        all.stream()
            .filter(each -> !each.isPrototype)
            .map(LibraryDefinition::name)
            .collect(Collectors.toSet()));

    List<GlslSource> parts = new ArrayList<>(List.of(shader.withText(text)));
    // A definition uses only earlier ones, so one pass backward finds them all.
    for (int i = all.size() - 1; i >= 0; i--) {
      LibraryDefinition definition = all.get(i);
      if (used.contains(definition.name)) {
        used.addAll(definition.words);
        GlslSource code = definition.code;
        parts.add(
            code.withText(
                GlslScanner.renamed(
                    code.text(), word -> own.contains(word) ? word + "_library" : word)));
      }
    }
    Collections.reverse(parts);
    return GlslSource.join(parts);
  }

  /** Returns the names of a module's own functions and constants. */
  public static List<String> namesIn(String module) {
    return module(module).definitions.stream().map(LibraryDefinition::name).distinct().toList();
  }

  private static void addWithDependencies(String name, Set<String> modules) {
    module(name).dependencies.forEach(dependency -> addWithDependencies(dependency, modules));
    modules.add(name);
  }

  private static LibraryModule module(String name) {
    return LOADED.computeIfAbsent(name, ShaderLibrary::read);
  }

  /** Relies on no two definitions in a module sharing a line. */
  private static LibraryModule read(String name) {
    List<String> dependencies = new ArrayList<>();
    List<LibraryDefinition> definitions = new ArrayList<>();
    List<GlslSource.SourceLine> lines = new ArrayList<>();
    long depth = 0;
    for (GlslSource.SourceLine line :
        GlslSource.ofResource(ShaderLibrary.class, name + ".glsl").lines()) {
      Matcher include = INCLUDE.matcher(line.text());
      String code = line.text().strip();
      if (include.matches()) {
        dependencies.add(include.group(1));
      } else if (!code.isEmpty()) {
        lines.add(new GlslSource.SourceLine("<" + name + ">", line.number(), line.text()));
        depth += code.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
        if (depth == 0 && (code.endsWith("}") || code.endsWith(";"))) {
          definitions.add(definition(GlslSource.ofLines(lines)));
          lines.clear();
        }
      }
    }
    return new LibraryModule(dependencies, definitions);
  }

  private static LibraryDefinition definition(GlslSource code) {
    List<String> words = GlslScanner.tokens(code.text()).stream().map(GlslToken::text).toList();
    boolean isConstant = words.get(0).equals("const");
    return new LibraryDefinition(
        words.get(isConstant ? 2 : 1),
        code,
        Set.copyOf(words),
        !isConstant && !words.contains("{"));
  }
}
