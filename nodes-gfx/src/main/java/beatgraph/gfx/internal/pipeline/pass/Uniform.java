package beatgraph.gfx.internal.pipeline.pass;

import beatgraph.core.node.FlagIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.VectorIn;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/**
 * A shader's uniform and where its value comes from.
 *
 * @param isFixed whether the value is known never to change; only speed depends on this
 */
public record Uniform(
    String name, UniformType type, UniformReader reader, BooleanSupplier isFixed) {
  /** For a value that may change at any frame. */
  public static final BooleanSupplier CHANGING = () -> false;

  /** The GLSL types that are supported. */
  public enum UniformType {
    FLOAT(1),
    INT(1),
    BOOL(1),
    VEC2(2),
    VEC3(3),
    VEC4(4),
    MAT3X2(6);

    private final int size;

    UniformType(int size) {
      this.size = size;
    }

    /** Returns the number of components. */
    public int size() {
      return size;
    }

    /** Returns the name in GLSL. */
    public String glsl() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Gives a uniform's value, without allocating. */
  @FunctionalInterface
  public interface UniformReader {
    /** Writes the components from an index on, for a frame of this size. */
    void read(double[] into, int at, int width, int height);
  }

  /** Returns a float, or for a whole number an int, that follows a port. */
  public static Uniform of(String name, UniformType type, NumberIn port) {
    return new Uniform(
        name, type, (into, at, width, height) -> into[at] = port.get(), port::isConstant);
  }

  /** Returns a vector that follows the first components of a port. */
  public static Uniform of(String name, UniformType type, VectorIn port) {
    UniformReader reader =
        (into, at, width, height) -> {
          for (int i = 0; i < type.size; i++) {
            into[at + i] = port.get(i);
          }
        };
    return new Uniform(name, type, reader, port::isConstant);
  }

  /** Returns a bool that follows a port. */
  public static Uniform of(String name, FlagIn port) {
    return new Uniform(
        name,
        UniformType.BOOL,
        (into, at, width, height) -> into[at] = port.get() ? 1 : 0,
        port::isConstant);
  }

  /** Returns a float that is worked out at each frame. */
  public static Uniform of(String name, DoubleSupplier value) {
    return new Uniform(
        name,
        UniformType.FLOAT,
        (into, at, width, height) -> into[at] = value.getAsDouble(),
        CHANGING);
  }

  /** Returns a pass's width and height; a third component is 1. */
  public static Uniform ofSize(String name, UniformType type, Pass.PassSize passSize) {
    UniformReader size =
        (into, at, width, height) -> {
          for (int i = 0; i < type.size; i++) {
            into[at + i] = i < 2 ? passSize.pixels(i, width, height) : 1;
          }
        };
    return new Uniform(name, type, size, () -> true);
  }
}
