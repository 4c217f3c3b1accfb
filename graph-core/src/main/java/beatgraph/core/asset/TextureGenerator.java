package beatgraph.core.asset;

import beatgraph.core.math.Hash;
import beatgraph.core.math.Maths;
import java.util.List;

/** The patterns of procedural textures. Each is a grey level at a pixel of a square. */
enum TextureGenerator {
  /** Random levels on a lattice, smoothly joined. */
  NOISE(GeneratorParameter.SEED, GeneratorParameter.cells(8)) {
    @Override
    double level(double[] numbers, int x, int y, int size) {
      return lattice((long) numbers[0], (long) numbers[1], x, y, size, TextureGenerator::height);
    }
  },

  /** Layers of gradient noise around mid grey, each with twice the cells of the one before. */
  PERLIN(
      GeneratorParameter.SEED,
      GeneratorParameter.cells(4),
      new GeneratorParameter("amplitude", 1, 0, 100, false),
      new GeneratorParameter("decay", 0.5, 0, 2, false),
      new GeneratorParameter("octaves", 4, 1, 12, true)) {
    @Override
    double level(double[] numbers, int x, int y, int size) {
      double level = 0.5;
      double amplitude = numbers[2] / 2;
      for (int octave = 0; octave < numbers[4]; octave++) {
        long seed = Hash.of((long) numbers[0], octave);
        level +=
            amplitude
                * lattice(seed, (long) numbers[1] << octave, x, y, size, TextureGenerator::slope);
        amplitude *= numbers[3];
      }
      return level;
    }
  },

  /** White lines on black. */
  GRID(
      new GeneratorParameter("spacing", 32, 1, GeneratorParameter.SIZE.most(), true),
      new GeneratorParameter("thickness", 2, 0, GeneratorParameter.SIZE.most(), true)) {
    @Override
    double level(double[] numbers, int x, int y, int size) {
      return Math.min(x % numbers[0], y % numbers[0]) < numbers[1] ? 1 : 0;
    }
  },

  /** Squares, white at the top left. */
  CHECKER(GeneratorParameter.cells(8)) {
    @Override
    double level(double[] numbers, int x, int y, int size) {
      int cells = (int) numbers[0];
      return (x * cells / size + y * cells / size) % 2 == 0 ? 1 : 0;
    }
  };

  record GeneratorParameter(String name, double usual, double least, double most, boolean isWhole) {
    static final GeneratorParameter SIZE = new GeneratorParameter("size", 256, 1, 4096, true);
    static final GeneratorParameter SEED = new GeneratorParameter("seed", 0, -1e15, 1e15, true);

    static GeneratorParameter cells(int usual) {
      return new GeneratorParameter("cells", usual, 1, SIZE.most(), true);
    }
  }

  /** What one lattice point gives at an offset from it, in cells. */
  private interface LatticeFunction {
    double at(long seed, long point, double right, double down);
  }

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  final List<GeneratorParameter> parameters;

  TextureGenerator(GeneratorParameter... parameters) {
    this.parameters = List.of(parameters);
  }

  abstract double level(double[] numbers, int x, int y, int size);

  /** Blends the four lattice points around a pixel. The lattice wraps, so the texture tiles. */
  private static double lattice(
      long seed, long cells, int x, int y, int size, LatticeFunction corner) {
    long column = x * cells / size;
    long row = y * cells / size;
    double right = (double) (x * cells % size) / size;
    double down = (double) (y * cells % size) / size;
    double sum = 0;
    for (int j = 0; j < 2; j++) {
      for (int i = 0; i < 2; i++) {
        long point = (row + j) % cells * cells + (column + i) % cells;
        double weight = fade(i == 0 ? 1 - right : right) * fade(j == 0 ? 1 - down : down);
        sum += weight * corner.at(seed, point, right - i, down - j);
      }
    }
    return sum;
  }

  private static double fade(double t) {
    return t * t * t * (t * (6 * t - 15) + 10);
  }

  @SuppressWarnings("UnusedVariable") // A corner's signature.
  private static double height(long seed, long point, double right, double down) {
    return Hash.unit(seed, point);
  }

  private static double slope(long seed, long point, double right, double down) {
    double turns = Hash.unit(seed, point);
    return right * Maths.cosTurns(turns) + down * Maths.sinTurns(turns);
  }
}
