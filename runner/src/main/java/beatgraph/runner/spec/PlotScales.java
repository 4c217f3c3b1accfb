package beatgraph.runner.spec;

import beatgraph.core.math.Maths;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** The colours and the marks on the axes that both plots share. */
final class PlotScales {
  static final List<Integer> FREQUENCIES = List.of(50, 100, 200, 500, 1000, 2000, 5000, 10_000);

  private static final double QUIETEST = -84;
  private static final double LOUDEST = -6;

  /** From night through violet and ember to white, each lighter than the last. */
  private static final int[] COLORS = {
    0x05050f, 0x23124f, 0x6b1d74, 0xc23a5b, 0xf47b35, 0xfcce58, 0xfffff0
  };

  private PlotScales() {}

  static double brightness(double decibels) {
    return Maths.clamp((decibels - QUIETEST) / (LOUDEST - QUIETEST), 0, 1);
  }

  /** Returns 0xRRGGBB. */
  static int color(double decibels) {
    double place = brightness(decibels) * (COLORS.length - 1);
    int before = Math.min((int) place, COLORS.length - 2);
    int color = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      color |=
          (int)
                  Maths.mix(
                      COLORS[before] >> shift & 0xFF,
                      COLORS[before + 1] >> shift & 0xFF,
                      place - before)
              << shift;
    }
    return color;
  }

  static String frequency(int hertz) {
    return hertz < 1000 ? Integer.toString(hertz) : hertz / 1000 + "k";
  }

  /** Returns round times from 0, at most this many. */
  static List<BigDecimal> times(double seconds, int most) {
    BigDecimal step = new BigDecimal("0.0001");
    for (int i = 0; step.doubleValue() * most < seconds; i++) {
      step = step.multiply(new BigDecimal(i % 3 == 1 ? "2.5" : "2"));
    }
    return Stream.iterate(BigDecimal.ZERO, time -> time.doubleValue() < seconds, step::add)
        .toList();
  }

  static String time(BigDecimal seconds) {
    return seconds.stripTrailingZeros().toPlainString() + "s";
  }
}
