package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.run.Program;
import beatgraph.files.GraphFile;
import beatgraph.files.Json;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the manual's examples. A block marked {@code file=NAME} is saved under that name. Each json
 * block is a graph; each java file is compiled, and its main method and tests are run; each console
 * block is run, and must print what it shows.
 */
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(\\w+)(?: file=(\\S+))?\\n(.*?)^```$");
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(Cli.run("schema").out());

  @TempDir Path folder;

  @AfterEach
  void unlinkDemos() throws IOException {
    Files.deleteIfExists(folder.resolve("demos"));
  }

  private record Block(String language, String file, String text) {}

  static Stream<String> pages() throws IOException {
    return Stream.concat(
        Stream.of("README.md"),
        Cli.namesIn(Cli.ROOT.resolve("doc")).stream()
            .filter(name -> name.endsWith(".md"))
            .map(name -> "doc/" + name));
  }

  static List<String> demos() throws IOException {
    return Cli.namesIn(Cli.ROOT.resolve("demos"));
  }

  @Test
  void theNodeReferenceIsCurrent() {
    assertThat(Cli.ROOT.resolve("doc/nodes.md"))
        .as("run: ./beatgraph nodes --markdown > doc/nodes.md")
        .content(StandardCharsets.UTF_8)
        .isEqualTo(Cli.run("nodes", "--markdown").out());
  }

  @ParameterizedTest
  @MethodSource("demos")
  void eachDemoIsFaultlessAndFitsTheSchema(String demo) {
    Path path = Cli.ROOT.resolve("demos").resolve(demo);
    assertThat(Cli.run("check", path).succeeded().err()).isEmpty();
    assertThat(SCHEMA.validate(Json.write(GraphFormat.load(path).root()), InputFormat.JSON))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{'nodes': {}, 'speed': 1}",
        "{'nodes': {'a': {'type': 'sinth'}}}",
        "{'nodes': {'a': {'type': 'osc', 'wave': 'wobble'}}}",
        "{'nodes': {'a': {'type': 'osc', 'gain': {'type': 'lfo', 'rate': 1}}}}",
        "{'nodes': {'a': {'type': 'synth', 'voices': 5000}}}"
      })
  void theSchemaRefusesMistakes(String graph) {
    assertThat(SCHEMA.validate(graph.replace('\'', '"'), InputFormat.JSON)).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(String page) throws IOException {
    Path path = Cli.ROOT.resolve(page);
    Matcher link =
        Pattern.compile("]\\((?!https?:)([^)#\\s]+)")
            .matcher(BLOCK.matcher(Files.readString(path)).replaceAll(""));
    assertThat(link.results().map(found -> path.resolveSibling(found.group(1))))
        .allMatch(Files::exists);
  }

  @Test
  void theMapOfTheCodeNamesClassesThatExist() throws Exception {
    String map =
        Files.readString(Cli.ROOT.resolve("doc/architecture.md"))
            .split("(?m)^## Where things are$")[1]
            .split("(?m)^## ")[0];
    List<MatchResult> rows =
        Pattern.compile("(?m)\\| `([a-z.]+)` \\| `(.*)` \\|$").matcher(map).results().toList();
    assertThat(rows)
        .hasSize((int) map.lines().filter(line -> line.endsWith("` |")).count())
        .isNotEmpty();
    for (MatchResult row : rows) {
      for (String name : row.group(2).split("`, `")) {
        Class.forName("beatgraph." + row.group(1) + "." + name, false, getClass().getClassLoader());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesRun(String page) throws Exception {
    List<Block> blocks =
        BLOCK
            .matcher(Files.readString(Cli.ROOT.resolve(page)))
            .results()
            .map(found -> new Block(found.group(1), found.group(2), found.group(3)))
            .toList();
    Files.createSymbolicLink(folder.resolve("demos"), Cli.ROOT.resolve("demos"));
    for (Block block : blocks) {
      if (block.file() != null) {
        Files.createDirectories(folder.resolve(block.file()).getParent());
        Files.writeString(folder.resolve(block.file()), block.text());
      }
    }
    runJava(
        blocks.stream()
            .filter(block -> block.language().equals("java") && block.file() != null)
            .map(Block::file)
            .toList());
    for (Block block : blocks) {
      if (block.language().equals("json")
          && (block.file() == null || !block.file().matches(".*\\.\\w+\\.json"))) {
        Graph graph =
            GraphFile.parse(
                block.text(),
                page,
                folder.resolve(Objects.toString(block.file(), "x")).getParent());
        assertThat(Program.check(graph, NodeTypes.installed())).isEmpty();
        assertThat(SCHEMA.validate(Json.write(graph.root()), InputFormat.JSON)).isEmpty();
      } else if (block.language().equals("console")) {
        runConsole(block.text());
      }
    }
  }

  private void runConsole(String transcript) throws Exception {
    for (String step :
        transcript.substring("$ ./beatgraph ".length()).split("(?m)^\\$ \\./beatgraph ")) {
      String[] commandAndOutput = step.split("\n", 2);
      Object[] words =
          Pattern.compile("'([^']*)'|\\S+")
              .matcher(commandAndOutput[0])
              .results()
              .map(word -> Objects.toString(word.group(1), word.group()))
              .toArray();
      Cli.Result result = Cli.finish(Cli.process(words).directory(folder.toFile()));
      assertThat(result.out() + result.err())
          .as(commandAndOutput[0])
          .isEqualTo(commandAndOutput[1]);
    }
  }

  private void runJava(List<String> files) throws Exception {
    if (files.isEmpty()) {
      return;
    }
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-d",
                folder.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    files.forEach(file -> arguments.add(folder.resolve(file).toString()));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      for (String file : files) {
        Class<?> type = loader.loadClass(file.replace(".java", "").replace('/', '.'));
        for (Method method : type.getDeclaredMethods()) {
          method.setAccessible(true);
          if (method.getName().equals("main")) {
            method.invoke(null, (Object) new String[0]);
          } else if (method.isAnnotationPresent(Test.class)) {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            method.invoke(constructor.newInstance());
          }
        }
      }
    }
  }
}
