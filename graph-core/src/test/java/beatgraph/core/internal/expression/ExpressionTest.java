package beatgraph.core.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Value;
import beatgraph.core.run.Engine;
import beatgraph.core.testing.TestNodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static final int COPIES_THAT_COMPILE = 16;

  private final TestNodes nodes = new TestNodes();

  /** Returns the interpreter's value, after holding that of compiled copies to the same bits. */
  private double valueAtTwoSeconds(String expression) {
    double interpreted = valueAmong(1, expression);
    assertThat((Object) valueAmong(COPIES_THAT_COMPILE, expression))
        .as(expression)
        .isEqualTo(interpreted);
    return interpreted;
  }

  private double valueAmong(int copies, String expression) {
    Graph graph =
        Graph.empty()
            .withNode("x", "add", Map.of("a", expression))
            .withNode("three", "add", Map.of("a", 3))
            .withNode("odd name.1", "add", Map.of("a", 5));
    for (int i = 1; i < copies; i++) {
      graph = graph.withNode("x" + i, "add", Map.of("a", expression));
    }
    Engine engine = Engine.of(nodes.compile(graph)).watchAll().open();
    engine.seek(2);
    return engine.read("x").get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 + 2 * 3; 7",
        "(1 + 2) * 3; 9",
        "8 - 2 - 1; 5",
        "8 / 2 / 2; 2",
        "-t * -t; 4",
        "-7 % 3; 2",
        "beat; 4",
        "t > 1 ? 10 : 20; 10",
        "t < 1 ? 1 : t < 3 ? 2 : 3; 2",
        "1 < 2 == 2 < 3; 1",
        "0 || 1 && !0; 1",
        "t >= 2; 1",
        "t != 2; 0",
        "t > 1 ? 5 : 0 / 0; 5",
        "tau / pi; 2",
        "SIN(PI / 2); 1",
        "cos(pi); -1",
        "tan(pi / 4); 1",
        "degrees(atan(1, -1)); 135",
        "degrees(atan(1)); 45",
        "degrees(asin(0.5)); 30",
        "degrees(acos(0.5)); 60",
        "radians(180) / pi; 1",
        "asinh(sinh(t)); 2",
        "acosh(cosh(t)); 2",
        "atanh(tanh(0.5)); 0.5",
        "pow(t, 10); 1024",
        "log(exp(t)); 2",
        "log2(8); 3",
        "exp2(-1); 0.5",
        "sqrt(9); 3",
        "inversesqrt(4); 0.5",
        "abs(-t); 2",
        "sign(-t); -1",
        "floor(-1.5); -2",
        "ceil(-1.5); -1",
        "trunc(-1.5); -1",
        "round(2.5); 3",
        "roundEven(2.5); 2",
        "fract(-0.25); 0.75",
        "mod(-1, 3); 2",
        "min(t, 1); 1",
        "max(t, 1); 2",
        "clamp(5, 0, t); 2",
        "mix(10, 20, 0.25); 12.5",
        "step(2, t); 1",
        "step(t, 1); 0",
        "smoothstep(0, 8, t); 0.15625",
        "fma(2, 3, 4); 10",
        ".5 + 1. + 1e1; 11.5",
        "@three * @three.SUM; 9",
        "@{odd name.1}.sum - @three; 2"
      })
  void computesAsGlslDoes(String expression, double expected) {
    assertThat(valueAtTwoSeconds("= " + expression)).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 +; ends where it needs",
        "(1; needs \")\"",
        "1 2; needs an operator",
        "1,5; decimal comma",
        "sin(1,5); decimal comma",
        "sinn(t); did you mean \"sin\"",
        "time; did you mean \"t\"",
        "t ^ 2; pow(x, y)",
        "mix(1, 2); takes 3 arguments",
        "@tree; did you mean \"three\"",
        "@three.some; did you mean \"sum\"",
        "java.lang.System.exit(1); unknown name"
      })
  void explainsMistakes(String expression, String cause) {
    assertThatThrownBy(() -> valueAtTwoSeconds("= " + expression))
        .isInstanceOf(GraphException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void nestsUpToTheLimitAndRunsAnyLength() {
    assertThat(valueAtTwoSeconds("=" + "(".repeat(200) + "t" + ")".repeat(200))).isEqualTo(2);
    assertThat(valueAtTwoSeconds("= t" + " + t".repeat(99_999))).isEqualTo(200_000);
    for (String opener : List.of("(", "-", "sin(", "1 ? 1 : ")) {
      assertThatThrownBy(() -> valueAtTwoSeconds("=" + opener.repeat(100_000) + "t"))
          .hasMessageContaining("limit of 200");
    }
  }

  @Property(seed = "1", tries = 1500)
  void anyTextGivesANumberOrAPositionedProblem(@ForAll("expressions") String text) {
    Value written = new Value.Text("=" + text, new Position("f", 3, 1));
    try {
      Engine engine =
          Engine.of(nodes.compile(Graph.empty().withNode("x", "integral", Map.of("in", written))))
              .watch("x")
              .open();
      engine.seek(0.01);
      assertThat(engine.read("x").get(0)).isFinite();
    } catch (GraphException bad) {
      assertThat(bad.problems())
          .allMatch(
              problem -> problem.position().line() == 3 || problem.message().contains("cycle"));
      assertThat(bad.getMessage()).doesNotContain("Exception");
    }
  }

  @Provide
  Arbitrary<String> expressions() {
    Arbitrary<String> token =
        Arbitraries.of(
            "1", "0", ".", "e", "t", "beat", "+", "-", "*", "/", "(", ")", ",", "?", ":", "<", "=",
            "!", "@", "{", "}", "x", "pow(", "log(", " ");
    return Arbitraries.oneOf(
        token.list().ofMaxSize(9).map(list -> String.join("", list)),
        Arbitraries.strings().ofMaxLength(10));
  }

  @Test
  void compiledCopiesKeepTheirOwnConstantsAndReportWhatIsNoNumber() {
    Graph graph = Graph.empty();
    for (int i = 0; i < COPIES_THAT_COMPILE; i++) {
      graph = graph.withNode("x" + i, "add", Map.of("a", "= 1 / (t - " + i + ")"));
    }
    List<Problem> problems = new ArrayList<>();
    Engine engine = Engine.of(nodes.compile(graph)).watchAll().onProblem(problems::add).open();
    engine.seek(3);
    for (int i = 0; i < COPIES_THAT_COMPILE; i++) {
      assertThat(engine.read("x" + i).get(0)).isEqualTo(i == 3 ? 0 : 1.0 / (3 - i));
    }
    assertThat(problems).singleElement().asString().contains("x3");
  }
}
