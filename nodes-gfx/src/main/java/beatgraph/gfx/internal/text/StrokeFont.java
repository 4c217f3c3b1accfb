package beatgraph.gfx.internal.text;

import static java.util.Objects.requireNonNull;

import beatgraph.core.math.Maths;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The built-in font: a few lines and arcs for each letter, which {@code font.txt} holds. */
final class StrokeFont implements Font {
  static final StrokeFont INSTANCE = new StrokeFont();

  private static final double CAPITAL = 10;
  private static final double LOWER_CASE = 7;
  private static final double GAP = 3.2;
  private static final double DEGREES_A_SEGMENT = 7.5;
  private static final int MISSING = '□';

  private final Map<Integer, Glyph> written = new HashMap<>();
  private final Map<Integer, Glyph> composed = new ConcurrentHashMap<>();

  private StrokeFont() {
    try (InputStream in = requireNonNull(StrokeFont.class.getResourceAsStream("font.txt"))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("//"))
          .forEach(this::read);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void read(String line) {
    String[] words = line.split(" ", -1);
    DoubleStream.Builder segments = DoubleStream.builder();
    double[] pen = null;
    for (String word : List.of(words).subList(2, words.length)) {
      if (word.equals("|")) {
        pen = null;
        continue;
      }
      for (double[] point :
          points(Arrays.stream(word.split(",")).mapToDouble(Double::parseDouble).toArray())) {
        if (pen != null) {
          DoubleStream.of(pen[0] + GAP / 2, pen[1], point[0] + GAP / 2, point[1])
              .forEach(value -> segments.add(value / CAPITAL));
        }
        pen = point;
      }
    }
    Glyph glyph =
        new Glyph(segments.build().toArray(), (Double.parseDouble(words[1]) + GAP) / CAPITAL);
    IntStream letters =
        words[0].startsWith("U+")
            ? IntStream.of(Integer.parseInt(words[0].substring(2), 16))
            : words[0].codePoints();
    letters.forEach(letter -> written.put(letter, glyph));
  }

  private static List<double[]> points(double[] numbers) {
    if (numbers.length == 2) {
      return List.of(numbers);
    }
    int steps = (int) Math.ceil(Math.abs(numbers[5] - numbers[4]) / DEGREES_A_SEGMENT);
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(step -> Maths.mix(numbers[4], numbers[5], (double) step / steps) / 360)
        .mapToObj(
            turns ->
                new double[] {
                  numbers[0] + numbers[2] * Maths.cosTurns(turns),
                  numbers[1] + numbers[3] * Maths.sinTurns(turns)
                })
        .toList();
  }

  @Override
  public Glyph glyph(int codePoint) {
    Glyph glyph =
        written.get(Character.isSpaceChar(codePoint) || codePoint == '\t' ? ' ' : codePoint);
    return glyph != null ? glyph : composed.computeIfAbsent(codePoint, this::compose);
  }

  /** Builds a letter with accents from its parts. */
  private Glyph compose(int codePoint) {
    int[] parts =
        Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD)
            .codePoints()
            .toArray();
    Glyph base = written.get(parts[0] == 'i' ? 'ı' : parts[0]);
    if (base == null) {
      return requireNonNull(written.get(MISSING));
    }
    boolean isTall = Character.isUpperCase(parts[0]) || "bdfhklt".indexOf(parts[0]) >= 0;
    DoubleStream.Builder segments = DoubleStream.builder();
    Arrays.stream(base.segments).forEach(segments);
    for (int part = 1; part < parts.length; part++) {
      Glyph mark = written.get(parts[part]);
      for (int i = 0; mark != null && i < mark.segments.length; i += 2) {
        double y = mark.segments[i + 1];
        segments
            .add(mark.segments[i] + (base.advance - mark.advance) / 2)
            .add(isTall && y > 0.5 ? y + 1 - LOWER_CASE / CAPITAL : y);
      }
    }
    return new Glyph(segments.build().toArray(), base.advance);
  }

  @Override
  public double kerning(int left, int right) {
    boolean isOpen =
        ("AL".indexOf(left) >= 0 && "TVWY".indexOf(right) >= 0)
            || ("FPTVWY".indexOf(left) >= 0 && "Aaceo.,".indexOf(right) >= 0);
    return isOpen ? -0.13 : 0;
  }

  @Override
  public boolean isFilled() {
    return false;
  }
}
