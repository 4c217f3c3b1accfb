package beatgraph.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class MathsTest {
  @Property(seed = "1")
  void turnsAgreeWithRadians(@ForAll @DoubleRange(min = -4, max = 4) @Scale(9) double turns) {
    assertThat(Maths.sinTurns(turns)).isCloseTo(Math.sin(2 * Math.PI * turns), within(1e-14));
    assertThat(Maths.cosTurns(turns)).isCloseTo(Math.cos(2 * Math.PI * turns), within(1e-14));
  }

  @Property(seed = "2")
  void powersAgreeWithTheLibrary(
      @ForAll @DoubleRange(min = 0.01, max = 50) double x,
      @ForAll @DoubleRange(min = -70, max = 70) double y) {
    assertThat(Maths.pow(x, y) / Math.pow(x, y)).isCloseTo(1, within(1e-12));
    assertThat(Maths.exp2(y) / Math.pow(2, y)).isCloseTo(1, within(1e-14));
  }

  @Test
  void wholePowersAreExact() {
    assertThat(Maths.pow(10, 3)).isEqualTo(1000);
    assertThat(Maths.pow(-2, 3)).isEqualTo(-8);
    assertThat(Maths.pow(-1, 101)).isEqualTo(-1);
    assertThat(Maths.pow(0, 1.5)).isZero();
    assertThat(Maths.pow(-2, 0.25)).isNaN();
  }

  @Test
  void aCycleThatRoundingLeavesShortIsWhole() {
    assertThat(Maths.wholeCycles(0.3 / 0.1)).isEqualTo(3);
    assertThat(Maths.wholeCycles(2.9999)).isEqualTo(2);
  }

  @Test
  void hashesSpreadEvenly() {
    int[] tenths = new int[10];
    for (int i = 0; i < 100_000; i++) {
      tenths[(int) (10 * Hash.unit(0, i))]++;
    }
    // Five standard deviations of a binomial count.
    assertThat(Arrays.stream(tenths).map(count -> Math.abs(count - 10_000)).max().orElseThrow())
        .isLessThan(475);
  }
}
