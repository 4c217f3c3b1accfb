package beatgraph.runner.compatibility;

import static beatgraph.runner.compatibility.PromisedFact.exactly;
import static beatgraph.runner.compatibility.PromisedFact.exists;
import static beatgraph.runner.compatibility.PromisedFact.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beatgraph.core.node.Node;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NumberIn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class ReleaseListingTest {
  private static final class AdjustableNode extends Node {
    final NumberIn level = number("level", 1);

    NumberIn newInput() {
      return number("extra", 0);
    }

    void newOutput(String name) {
      numberOut(name);
    }
  }

  private static List<PromisedFact> node(Consumer<AdjustableNode> declare) {
    NodeType type =
        NodeType.of(
            "gain",
            () -> {
              AdjustableNode node = new AdjustableNode();
              declare.accept(node);
              return node;
            },
            "");
    return NodeTypeFacts.of(List.of(type));
  }

  private static List<PromisedFact> command(OptionSpec.Builder... options) {
    CommandSpec command = CommandSpec.create().name("tool");
    for (OptionSpec.Builder option : options) {
      command.addOption(option.build());
    }
    return CommandLineFacts.of(new CommandLine(command));
  }

  private static OptionSpec.Builder option(String... names) {
    return OptionSpec.builder(names).type(int.class);
  }

  private static List<String> broken(List<PromisedFact> released, List<PromisedFact> today) {
    return ReleaseListing.brokenLines(released.stream().map(PromisedFact::line).toList(), today);
  }

  @Test
  void aRangeMayWidenButNotNarrow() {
    List<PromisedFact> released = node(node -> node.level.range(0, 2));
    assertThat(broken(released, node(node -> node.level.atLeast(-1)))).isEmpty();
    assertThat(broken(released, node(node -> node.level.range(0.5, 2)))).hasSize(1);
    assertThat(broken(released, node(node -> node.level.range(0, 1.5))))
        .containsExactly(
            "   was: gain input level range = 0 to 2\n   now: gain input level range = 0 to 1.5");
  }

  @Test
  void aNewInputMustBeOptional() {
    List<PromisedFact> released = node(node -> {});
    assertThat(broken(released, node(AdjustableNode::newInput))).isEmpty();
    assertThat(broken(released, node(node -> node.newInput().required())))
        .containsExactly("   was: gain requires = none\n   now: gain requires = extra");
  }

  @Test
  void anInputMayStopBeingASettingButNotBecomeOne() {
    assertThat(broken(node(node -> node.level.setting()), node(node -> {}))).isEmpty();
    assertThat(broken(node(node -> {}), node(node -> node.level.setting()))).hasSize(1);
  }

  @Test
  void theFirstOutputStaysFirst() {
    List<PromisedFact> released = node(node -> node.newOutput("a"));
    assertThat(broken(released, node(node -> List.of("a", "b").forEach(node::newOutput))))
        .isEmpty();
    assertThat(broken(released, node(node -> List.of("b", "a").forEach(node::newOutput))))
        .hasSize(1);
  }

  @Test
  void aNewOptionMustBeOptional() {
    assertThat(broken(command(), command(option("--size")))).isEmpty();
    assertThat(broken(command(), command(option("--size").required(true))))
        .containsExactly("   was: tool requires = none\n   now: tool requires = --size");
  }

  @Test
  void anOptionMayGainANameButNotLoseOne() {
    List<PromisedFact> oneName = command(option("-s").required(true));
    List<PromisedFact> twoNames = command(option("--size", "-s").required(true));
    assertThat(broken(oneName, twoNames)).isEmpty();
    assertThat(broken(twoNames, oneName)).contains("  gone: tool --size = int");
  }

  @Test
  void anOptionKeepsItsDefaultAndTakesNoMoreValues() {
    List<PromisedFact> released = command(option("-s").defaultValue("1"));
    assertThat(broken(released, command(option("-s").defaultValue("2")))).hasSize(1);
    assertThat(broken(command(option("-s").arity("0")), command(option("-s").arity("0..1"))))
        .hasSize(1);
  }

  @Test
  void renewingOnlyAdds(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("some.txt"), "b = 0 to 1\n");
    new ReleaseListing(file).renew(List.of(range("b", 0, 2), exists("a")));
    assertThat(file).hasContent("a\nb = 0 to 1\nb = 0 to 2\n");
  }

  @Test
  void renewingRefusesABrokenLine(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("some.txt"), "a\nb = 1\n");
    assertThatThrownBy(() -> new ReleaseListing(file).renew(List.of(exactly("b", "2"))))
        .hasMessageContainingAll("some.txt", "gone: a", "was: b = 1", "now: b = 2");
    assertThat(file).hasContent("a\nb = 1\n");
  }
}
