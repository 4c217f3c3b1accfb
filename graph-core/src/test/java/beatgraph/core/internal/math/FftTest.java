package beatgraph.core.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FftTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 64, 2048})
  void agreesWithTheDirectSumEachTimeItIsUsed(int size) {
    Fft fft = new Fft(size);
    Random random = new Random(size);
    for (int use = 0; use < 2; use++) {
      double[] x = random.doubles(size, -1, 1).toArray();
      double[] y = random.doubles(size, -1, 1).toArray();
      double[] real = x.clone();
      double[] imaginary = y.clone();
      fft.transform(real, imaginary);
      for (int bin = 0; bin < size; bin++) {
        double realSum = 0;
        double imaginarySum = 0;
        for (int n = 0; n < size; n++) {
          double angle = -2 * Math.PI * (bin * n % size) / size;
          realSum += x[n] * Math.cos(angle) - y[n] * Math.sin(angle);
          imaginarySum += x[n] * Math.sin(angle) + y[n] * Math.cos(angle);
        }
        assertThat(real[bin]).as("bin %d", bin).isCloseTo(realSum, within(1e-11));
        assertThat(imaginary[bin]).as("bin %d", bin).isCloseTo(imaginarySum, within(1e-11));
      }
    }
  }
}
