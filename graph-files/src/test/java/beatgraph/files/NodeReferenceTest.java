package beatgraph.files;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import org.junit.jupiter.api.Test;

/** The deprecated class still gives what it gave in the first release. */
@SuppressWarnings("deprecation")
class NodeReferenceTest {
  private final NodeTypes types = NodeTypes.installed();
  private final NodeType smooth = types.find("smooth").orElseThrow();

  @Test
  void describesATypeAndAPortAsData() {
    assertThat(NodeReference.data(smooth))
        .containsOnlyKeys("type", "help", "inputs", "outputs")
        .containsEntry("type", "smooth")
        .containsEntry("help", "Follows a number.");
    assertThat(NodeReference.data(types.find("graph").orElseThrow())).containsEntry("open", true);
    assertThat(Json.write(NodeReference.data(smooth.inputs().get(1))).replace('"', '\''))
        .isEqualTo(
            "{'name':'time','kind':'number','help':'The lag.','default':0.1,'unit':'s','min':0}");
  }

  @Test
  void describesTypesForATerminal() {
    assertThat(NodeReference.summary(types))
        .isEqualTo(
            """
            Test
              value   Passes a number on.
              smooth  Follows a number.
              graph   Includes a graph.""");
    assertThat(NodeReference.text(smooth))
        .isEqualTo(
            """
            smooth: Follows a number.

            Inputs
              in     number [0]
                     The goal.
              time   number, from 0 s [0.1]
                     The lag.

            Outputs
              value  number
                     The result.""");
  }

  @Test
  void writesTheManualsPage() {
    assertThat(NodeReference.markdown(types).lines())
        .containsSubsequence(
            "# Nodes",
            "## Test",
            "### smooth",
            "| `time` | number, from 0 s | `0.1` | The lag. |",
            "| → `value` | number |  | The result. |");
  }
}
