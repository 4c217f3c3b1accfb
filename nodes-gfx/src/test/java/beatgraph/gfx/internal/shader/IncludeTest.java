package beatgraph.gfx.internal.shader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.node.Painter;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.core.text.TextFile;
import beatgraph.gfx.PictureGraphs;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.glsl.IncludeResolver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncludeTest {
  private static final String MAIN = "\nout vec4 c; void main() { c = vec4(level(), 0, 0, 1); }";

  @TempDir Path folder;

  private List<Problem> problems(String text) {
    PictureGraphs graphs = new PictureGraphs(folder);
    return graphs.tester(1, 1, graphs.shader("main.glsl", text + MAIN) + "}").problems();
  }

  @Test
  void anErrorIsPlacedInTheFileThatHasIt() throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    Files.writeString(folder.resolve("lib/a.glsl"), "#include <noise>\n#include \"b.glsl\"");
    Files.writeString(
        folder.resolve("lib/b.glsl"),
        "\r\n\r\nfloat level() { return hash1D(oops); }",
        StandardCharsets.UTF_16);

    assertThat(problems("#include \"lib\\a.glsl\"").get(0).position())
        .isEqualTo(new Position(folder.resolve("lib/b.glsl").toString(), 3, 31));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '#include "mian.glsl"' | main.glsl:1:10: cannot include "mian.glsl": no such file; did you mean "main.glsl"?
      '#include "main.glsl"' | main.glsl:1:10: a cycle of includes: main.glsl -> main.glsl
      '#include <nosie>'     | main.glsl:1:11: unknown module "nosie"; did you mean "noise"?
      '#include noise'       | main.glsl:1:10: write #include "file.glsl" or #include <module>
      """)
  void aBadIncludeGivesItsCause(String line, String message) {
    assertThat(problems(line)).singleElement().asString().endsWith(message);
  }

  @Test
  void anEditToAnIncludeIsWatchedAndTakenIn() throws IOException {
    PictureGraphs graphs = new PictureGraphs(folder);
    Path included = Files.writeString(folder.resolve("a.glsl"), "float level() { return 0.5; }");
    Program program =
        graphs.compile(
            PictureGraphs.json(
                1, 1, graphs.shader("main.glsl", "#include \"a.glsl\"" + MAIN) + "}"));
    Files.writeString(included, "float level() { return 0.25; }");
    Program edited = program.recompile(program.graph());
    Engine engine = Engine.of(edited).video().open();
    engine.seek(0);
    float[] rgba = new float[4];
    try (Painter painter = Painter.open(1, 1)) {
      painter.read(engine.picture(), rgba);
    }

    assertThat(rgba[0]).isEqualTo(0.25f);
    assertThat(edited.files()).contains(included);
    assertThat(edited.recompile(edited.graph()).files()).contains(included);
  }

  @Test
  void theDepthHasALimit() {
    IncludeResolver.IncludeReader endless =
        file -> GlslSource.of(TextFile.of(file.toString(), "#include \"" + file + "x\""));

    assertThatThrownBy(
            () -> IncludeResolver.resolve(Path.of("x"), endless.read(Path.of("x")), endless))
        .hasMessageContaining("depth limit of 32");
  }

  /** Each number is one include among six files. */
  @Property(seed = "4", tries = 300)
  void eachFileThatIsReachedComesOnceUnlessThereIsACycle(
      @ForAll @Size(max = 9) List<@IntRange(max = 35) Integer> edges) throws IOException {
    boolean[][] leads = new boolean[6][6];
    edges.forEach(edge -> leads[edge / 6][edge % 6] = true);
    for (int i = 0; i < 216; i++) {
      leads[i / 6 % 6][i % 6] |= leads[i / 6 % 6][i / 36] && leads[i / 36][i % 6];
    }
    List<Integer> reached =
        IntStream.range(0, 6).filter(i -> i == 0 || leads[0][i]).boxed().toList();
    IncludeResolver.IncludeReader reader =
        file ->
            GlslSource.of(
                TextFile.of(
                    file.toString(),
                    edges.stream()
                        .filter(edge -> file.equals(Path.of("" + edge / 6)))
                        .map(edge -> "#include \"" + edge % 6 + "\"\n")
                        .collect(Collectors.joining("", "", "body" + file))));
    GlslSource first = reader.read(Path.of("0"));

    if (reached.stream().anyMatch(i -> leads[i][i])) {
      assertThatThrownBy(() -> IncludeResolver.resolve(Path.of("0"), first, reader))
          .hasMessageContaining("a cycle");
    } else {
      assertThat(IncludeResolver.resolve(Path.of("0"), first, reader).lines())
          .allMatch(line -> line.text().equals("body" + line.file()))
          .extracting(line -> Integer.parseInt(line.file()))
          .containsExactlyInAnyOrderElementsOf(reached);
    }
  }
}
