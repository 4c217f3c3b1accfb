package beatgraph.runner.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.node.NodeTypes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds today's code to all that the releases have offered. At a release, run it with {@code
 * -Dbeatgraph.renew} to add what is new to the listings.
 */
@Timeout(120)
class ReleasePromisesTest {
  private static final Path LISTINGS = Path.of("src/test/resources/released");

  @Test
  void javaTypesAndMembers() throws Exception {
    hold("java.txt", JavaApiFacts.of(ClassPathScanner.modules()));
  }

  @Test
  void serviceFiles() throws Exception {
    hold("services.txt", ServiceFileFacts.list());
  }

  @Test
  void nodeTypesAndPorts() throws Exception {
    hold("nodes.txt", NodeTypeFacts.of(NodeTypes.installed().all()));
  }

  @Test
  void commandsAndOptions() throws Exception {
    hold("commands.txt", CommandLineFacts.of(CommandLineFacts.beatgraph()));
  }

  @Test
  void routes(@TempDir Path folder) throws Exception {
    List<PromisedFact> routes = new ArrayList<>(RouteFacts.ofViewer(folder));
    routes.addAll(RouteFacts.ofSoundEditor(folder));
    hold("routes.txt", routes);
  }

  private static void hold(String name, List<PromisedFact> today) throws IOException {
    Path file = LISTINGS.resolve(name);
    if (Boolean.getBoolean("beatgraph.renew")) {
      new ReleaseListing(file).renew(today);
    } else {
      new ReleaseListing(file).verify(today);
    }
    assertThat(file).isNotEmptyFile();
  }
}
