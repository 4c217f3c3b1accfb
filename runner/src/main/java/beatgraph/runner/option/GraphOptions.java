package beatgraph.runner.option;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Value;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.run.Program;
import beatgraph.core.text.TextFile;
import beatgraph.files.GraphFile;
import beatgraph.files.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The graph that a command loads, and the options that change it. */
@SuppressWarnings("NullAway.Init")
public // picocli fills the fields.
final class GraphOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A .json, .seq, shader or .bgpack file, or a folder that holds demo.json.")
  private Path path;

  @Option(
      names = "--set",
      paramLabel = "ID.PORT=VALUE",
      description = "Give an input another value, written as in the file. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--resolution", paramLabel = "WxH", description = "Draw at this size.")
  private @Nullable String resolution;

  @Mixin private PluginOption plugins;

  private final List<Value.Field> overrides = new ArrayList<>();

  public Path path() {
    return path;
  }

  public NodeTypes types() {
    return plugins.types();
  }

  public List<Path> pluginPlaces() {
    return plugins.classPath();
  }

  /** Has an option's number, if it is given, take the place of a top-level key. */
  public void override(String key, String option, @Nullable Double number) {
    if (number != null && !(number > 0 && Double.isFinite(number))) {
      throw new ParameterException(command.commandLine(), option + " must be above 0");
    } else if (number != null) {
      Position position = Position.of(option);
      overrides.add(new Value.Field(key, new Value.Num(number, position), position));
    }
  }

  /** Reads the graph, with the options applied. */
  public Graph load() {
    if (resolution != null && !resolution.matches("0*[1-9][0-9]*[xX]0*[1-9][0-9]*")) {
      throw new ParameterException(command.commandLine(), "--resolution is written like 1280x720");
    }
    for (String assignment : assignments) {
      if (assignment.indexOf('=') < 0 || assignment.lastIndexOf('.', assignment.indexOf('=')) < 1) {
        throw new ParameterException(
            command.commandLine(), "--set is written like lead.cutoff=800");
      }
    }
    checkReports();
    try {
      return apply(GraphFormat.load(path));
    } catch (GraphException bad) {
      throw bad.readablePart().map(part -> withProblemsOf(part, bad)).orElse(bad);
    }
  }

  /** A report's name may end in anything, so a slip could put it in the graph's place. */
  private void checkReports() {
    Map<Path, String> taken = new HashMap<>();
    taken.put(real(GraphFile.fileOf(path)), "GRAPH");
    for (String name : List.of("--output", "--stats", "--profile", "--html")) {
      OptionSpec option = command.findOption(name);
      Path file = option == null ? null : option.getValue();
      String other = file == null ? null : taken.putIfAbsent(real(file), name);
      // A pack may be packed again in place.
      if (other != null && !name.equals("--output")) {
        throw new ParameterException(
            command.commandLine(), name + " and " + other + " name the same file, " + file);
      }
    }
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file.toAbsolutePath().normalize();
    }
  }

  /** Keeps a line that cannot be read from hiding what is wrong with the others. */
  private GraphException withProblemsOf(Graph readablePart, GraphException bad) {
    List<Problem> all = new ArrayList<>(bad.problems());
    all.addAll(Program.check(readablePart, types()));
    all.sort(
        Comparator.comparing(
            Problem::position,
            Comparator.comparing(Position::file).thenComparingInt(Position::line)));
    return new GraphException(all);
  }

  /** Returns a graph with the options applied. */
  Graph apply(Graph read) {
    Graph graph = read;
    if (resolution != null) {
      graph = graph.with("resolution", new Value.Text(resolution, Position.of("--resolution")));
    }
    for (Value.Field override : overrides) {
      graph = graph.with(override.name(), override.value());
    }
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      graph = graph.withInput(sides[0], valueOf(sides[1], "--set " + sides[0]));
    }
    return graph;
  }

  /** Reads and compiles the graph, and prints its warnings. */
  public Program compile() {
    return compile(types());
  }

  Program compile(NodeTypes types) {
    Graph graph = load();
    Program program;
    try {
      program = Program.compile(graph, types);
    } catch (GraphException bad) {
      // Checking compiles the shaders too, so that their errors come in the same run.
      List<Problem> all = Program.check(graph, types);
      throw all.containsAll(bad.problems()) ? new GraphException(all) : bad;
    }
    program.warnings().forEach(command.commandLine().getErr()::println);
    return program;
  }

  /** Compiles the graph once its shaders and assets, too, are found to be free of errors. */
  public Program checked() {
    Program program = compile();
    List<Problem> errors =
        Program.check(program.graph(), types()).stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      throw new GraphException(errors);
    }
    return program;
  }

  /** Text needs no quotes here, since a shell would take them off. */
  private static Value valueOf(String text, String label) {
    boolean isJson = text.strip().matches("(?s)[\\[{\"].*|true|false|null");
    return isJson ? Json.read(TextFile.of(label, text)) : new Value.Text(text, Position.of(label));
  }
}
