package beatgraph.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.graph.Time;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.math.Hash;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  @ParameterizedTest
  @CsvSource({
    "1.5, 1.5, SECONDS",
    "1.5s, 1.5, SECONDS",
    "250ms, 0.25, SECONDS",
    ".2, 0.2, SECONDS",
    "1., 1, SECONDS",
    "4b, 4, BEATS",
    "4 B, 4, BEATS",
    "1/4b, 0.25, BEATS",
    "2bar, 2, BARS",
    "2 Bars, 2, BARS",
    "-1e1s, -10, SECONDS"
  })
  void readsTimes(String text, double amount, Time.Unit unit) {
    assertThat(Time.parse(text)).isEqualTo(new Time(amount, unit));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "b", "4x", "1/0b", "NaN", "Infinity", "1e999", "0x10", "4f", "1 2"})
  void refusesWhatIsNoTime(String text) {
    assertThatThrownBy(() -> Time.parse(text)).isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,5", "1,5s", "0,25b", "-1,5"})
  void namesTheDecimalComma(String text) {
    assertThatThrownBy(() -> Time.parse(text)).hasMessageContaining("decimal comma");
  }

  @ParameterizedTest
  @CsvSource({
    "C4, 60",
    "A4, 69",
    "F#3, 54",
    "Eb3, 51",
    "bb2, 46",
    "B3, 59",
    "C-1, 0",
    "Cb4, 59",
    "60.5, 60.5"
  })
  void readsPitches(String text, double midi) {
    assertThat(Pitch.parse(text)).isEqualTo(midi);
  }

  @Test
  void a4Is440HertzAndOctavesDouble() {
    assertThat(Pitch.hertz(69)).isEqualTo(440);
    assertThat(Pitch.hertz(45)).isEqualTo(110);
    assertThat(Pitch.hertz(60)).isCloseTo(261.6255653, within(1e-7));
  }

  @Test
  void suggestsTheNearestNameOrListsAFew() {
    List<String> known = List.of("cutoff", "frequency", "gain");
    assertThat(Messages.hint("cutof", known)).contains("did you mean \"cutoff\"");
    assertThat(Messages.hint("GIAN", known)).contains("did you mean \"gain\"");
    assertThat(Messages.hint("freq", known)).contains("did you mean \"frequency\"");
    assertThat(Messages.hint("banana", known)).contains("cutoff, frequency, gain");
  }

  @Property(seed = "1", tries = 2000)
  void anyTextIsATimeOrIsRefused(@ForAll("timeLike") String text) {
    try {
      Time time = Time.parse(text);
      assertThat(time.amount()).isFinite();
      assertThat(Time.parse(time.toString()).amount()).isCloseTo(time.amount(), within(0.0));
    } catch (IllegalArgumentException refused) {
      assertThat(refused)
          .isNotInstanceOf(NumberFormatException.class)
          .message()
          .doesNotContain("\n");
    }
  }

  @Provide
  Arbitrary<String> timeLike() {
    return Arbitraries.oneOf(
        Arbitraries.strings().withChars("0123456789.,-+e/ smbar\n").ofMaxLength(8),
        Arbitraries.strings().ofMaxLength(8));
  }

  @Property(seed = "2")
  void aFormattedNumberReadsBackTheSame(@ForAll long bits) {
    double number = Double.longBitsToDouble(Hash.of(0, bits));
    if (Double.isFinite(number)) {
      assertThat(Decimals.parse(Decimals.format(number))).isEqualTo(number);
    }
  }
}
