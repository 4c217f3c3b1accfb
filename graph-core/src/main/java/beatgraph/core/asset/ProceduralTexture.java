package beatgraph.core.asset;

import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.math.Maths;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** An asset list's {@code PROC(generator, numbers…)}: a grey square, the same on every machine. */
public final class ProceduralTexture {
  private final TextureGenerator generator;

  /** The generator's own, and then the size. */
  private final double[] numbers;

  private final Map<Class<?>, Object> shared = new ConcurrentHashMap<>();

  private ProceduralTexture(TextureGenerator generator, double[] numbers) {
    this.generator = generator;
    this.numbers = numbers;
  }

  /**
   * Reads what stands between the brackets.
   *
   * @throws IllegalArgumentException with the cause, in words for the user
   */
  static ProceduralTexture parse(String arguments) {
    String[] words = arguments.split("[,;]\\s*+|\t\\s*+", -1);
    TextureGenerator generator = generatorCalled(words[0].strip());
    List<TextureGenerator.GeneratorParameter> parameters = new ArrayList<>(generator.parameters);
    parameters.add(TextureGenerator.GeneratorParameter.SIZE);
    if (words.length - 1 > parameters.size()) {
      throw new IllegalArgumentException(
          parameters.stream()
              .map(TextureGenerator.GeneratorParameter::name)
              .collect(
                  Collectors.joining(
                      ", ", "too many numbers; " + Messages.camelCase(generator) + " takes ", "")));
    }
    double[] numbers = new double[parameters.size()];
    Arrays.setAll(
        numbers,
        i ->
            i + 1 < words.length
                ? checked(Decimals.parse(words[i + 1].strip()), parameters.get(i))
                : parameters.get(i).usual());
    return new ProceduralTexture(generator, numbers);
  }

  private static TextureGenerator generatorCalled(String name) {
    String bare = name.toLowerCase(Locale.ROOT).replaceFirst("^gen_", "");
    List<String> known = Arrays.stream(TextureGenerator.values()).map(Messages::camelCase).toList();
    if (!known.contains(bare)) {
      throw new IllegalArgumentException(
          "unknown generator " + Messages.quote(name) + Messages.hint(bare, known));
    }
    return TextureGenerator.values()[known.indexOf(bare)];
  }

  private static double checked(double number, TextureGenerator.GeneratorParameter parameter) {
    if (number < parameter.least()
        || number > parameter.most()
        || (parameter.isWhole() && number != Math.rint(number))) {
      throw new IllegalArgumentException(
          "%s is a %s from %s to %s, not %s"
              .formatted(
                  parameter.name(),
                  parameter.isWhole() ? "whole number" : "number",
                  Decimals.format(parameter.least()),
                  Decimals.format(parameter.most()),
                  Decimals.format(number)));
    }
    return number;
  }

  /** Returns the pixels on a side. */
  public int size() {
    return (int) numbers[numbers.length - 1];
  }

  /** Returns what nodes make of it, made once for all that ask for this type. */
  public <T> T shared(Class<T> type, Supplier<T> maker) {
    return type.cast(shared.computeIfAbsent(type, key -> maker.get()));
  }

  /** Puts the pixels into a buffer: opaque RGBA, rows from the top. */
  public void paint(ByteBuffer rgba) {
    int size = size();
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        double level = Maths.clamp(generator.level(numbers, x, y, size), 0, 1);
        byte grey = (byte) Math.round(255 * level);
        rgba.put(grey).put(grey).put(grey).put((byte) 0xFF);
      }
    }
  }
}
