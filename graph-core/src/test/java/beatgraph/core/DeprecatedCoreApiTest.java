package beatgraph.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import beatgraph.core.graph.Wires;
import beatgraph.core.math.Spans;
import beatgraph.core.run.Grid;
import beatgraph.core.text.Numbers;
import beatgraph.core.text.Words;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The deprecated classes still give what they gave in the first release. */
@SuppressWarnings("deprecation")
class DeprecatedCoreApiTest {
  @Test
  void wordsPhrasesMessages() {
    List<String> known = List.of("gain", "pan");
    assertThat(Words.quote("a\nb")).isEqualTo("\"a b\"");
    assertThat(Words.quote("x".repeat(61))).isEqualTo("\"" + "x".repeat(60) + "...\"");
    assertThat(Words.unknown("input", "gian", known))
        .isEqualTo("unknown input \"gian\"; did you mean \"gain\"?");
    assertThat(Words.hint("frequency", known)).isEqualTo("; choose from gain, pan");
    assertThat(Words.camelCase(StandardOpenOption.DELETE_ON_CLOSE)).isEqualTo("deleteOnClose");
    assertThat(Words.cause(new NoSuchFileException("a"))).isEqualTo("no such file or folder");
    assertThat(Words.cause(new IOException("Disk full"))).isEqualTo("disk full");
  }

  @Test
  void numbersReadsAndWritesDecimals() {
    assertThat(List.of("-1.5e3", ".2", "1.")).allMatch(Numbers::isNumber);
    assertThat(List.of("", "NaN", "0x10", "1f")).noneMatch(Numbers::isNumber);
    assertThat(Numbers.parse(" -1.5e3 ")).isEqualTo(-1500);
    assertThat(Numbers.format(3)).isEqualTo("3");
    assertThat(Numbers.format(0.25)).isEqualTo("0.25");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Numbers.parse("1e999"))
        .withMessage("\"1e999\" is too large a number");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Numbers.refuseDecimalComma("1.000,5"))
        .withMessage("\"1.000,5\" has a decimal comma; write 1000.5");
  }

  @Test
  void wiresWritesAndFindsWires() {
    assertThat(Wires.write("a", "")).isEqualTo("@a");
    assertThat(Wires.write("odd name", "out")).isEqualTo("@{odd name}.out");
    assertThat(Wires.in("@a.b", "a.b"::equals)).containsExactly(new Wires.Mention("a.b", "", 0, 4));
    assertThat(Wires.in("= @a.x + @{b c}", id -> false))
        .containsExactly(new Wires.Mention("a", "x", 2, 6), new Wires.Mention("b c", "", 9, 15));
    assertThat(Wires.in("@@a", id -> true)).isEmpty();
  }

  @Test
  void spansReportsEachEdgeInBothDirections() {
    List<String> crossed = new ArrayList<>();
    Spans spans =
        new Spans(
            new double[] {0, 1, 2},
            new double[] {2, 3, 2},
            (span, isInside) -> crossed.add((isInside ? "+" : "-") + span));
    spans.moveTo(2);
    assertThat(crossed).containsExactly("+0", "+1", "-0");
    crossed.clear();
    spans.moveTo(0.5);
    assertThat(crossed).containsExactly("+0", "-1");
  }

  @Test
  void gridCountsInstantsDespiteRounding() {
    Grid frames = new Grid(30);
    assertThat(frames.floor(0.11)).isEqualTo(3);
    assertThat(frames.ceiling(0.11)).isEqualTo(4);
    assertThat(frames.ceiling(0.1 + 0.2)).isEqualTo(9);
    assertThat(frames.floor(0.7 - 0.4)).isEqualTo(9);
    assertThat(frames.seconds(45)).isEqualTo(1.5);
  }
}
