package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

class NewTest {
  @TempDir Path folder;

  @Test
  void theStarterSoundsAndMovesFromItsFirstMoment() throws IOException {
    Path demo = folder.resolve("deep/my é demo");
    assertThat(Cli.run("new", demo).succeeded().out().strip()).endsWith("demo.json");
    assertThat(Cli.run("check", demo).succeeded().err()).isEmpty();

    Path wav = folder.resolve("all.wav");
    assertThat(Cli.run("render", demo, "-o", wav).succeeded().err()).as("clipping").isEmpty();
    assertThat(Cli.samplesOf(wav)).hasSize(16 * 48_000 * 4);
    String levels =
        Cli.run("probe", demo, "level.peak", "--seek", 0.05, "--until", 0.06).succeeded().out();
    assertThat(Double.parseDouble(levels.strip().replaceAll("(?s).*,", ""))).isGreaterThan(0.1);

    Path frames = folder.resolve("%d.png");
    Cli.run("render", demo, "-o", frames, "--until", 0.2, "--fps", 10, "--resolution", "64x36")
        .succeeded();
    assertThat(Files.mismatch(folder.resolve("0.png"), folder.resolve("1.png"))).isNotNegative();
  }

  @Test
  void theStarterIsStrictJsonThatFitsTheSchemaItNames() throws IOException {
    Cli.run("new", folder).succeeded();
    String graph = Files.readString(folder.resolve("demo.json"));
    Path schema = folder.resolve(new JsonMapper().readTree(graph).get("$schema").asString());
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Files.readString(schema))
                .validate(graph, InputFormat.JSON))
        .isEmpty();
  }

  @Test
  void nothingIsWrittenOver() throws IOException {
    Path mine = Files.writeString(folder.resolve("demo.json"), "mine");
    Cli.run("new", folder).failed(1, "is not an empty folder");
    Cli.run("new", mine).failed(1, "is not an empty folder");
    assertThat(mine).hasContent("mine");
    assertThat(Cli.namesIn(folder)).containsExactly("demo.json");
  }
}
