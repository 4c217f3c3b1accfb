package beatgraph.gfx.internal.scene.graph;

import static java.util.Objects.requireNonNull;

import beatgraph.core.node.ImageIn;
import beatgraph.gfx.internal.image.Bitmap;
import java.nio.FloatBuffer;
import java.util.EnumMap;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** What a surface does with light. Colours are linear. */
public final class Material {
  /** The floats that {@link #put} writes. */
  public static final int FLOATS = 12;

  /** What a shape is before its inputs are applied. It is never changed. */
  public static final Material PLAIN = new Material();

  /** What a texture stands for. */
  public enum TextureRole {
    COLOR,
    EMISSION,
    /** Roughness in green and metalness in blue. */
    FINISH,
    NORMAL,
    /** The slopes that are made of an image of the graph. */
    BUMP,
    /** A model's own heights. */
    HEIGHT
  }

  /**
   * An image of the graph, or a model's own.
   *
   * @param repeats whether it wraps around at its edges
   */
  public record MaterialTexture(@Nullable ImageIn port, @Nullable Bitmap bitmap, boolean repeats) {
    /** Returns what is equal for images that show the same. */
    public Object identity() {
      return port != null ? requireNonNull(port.source()) : this;
    }
  }

  public final Vector3d color = new Vector3d(1);
  public final Vector3d emission = new Vector3d();
  public double metalness;
  public double roughness = 0.5;
  public double tiling = 1;
  public double bumpDepth;

  /** The alpha of the colour texture below which there is a hole. */
  public double cutoff;

  /** Whether textures wrap around it as a map does round a globe. */
  public boolean isGlobe;

  /** How brightly it glows in the colour that it shows, textures and all, besides its emission. */
  public double selfGlow;

  /** Settled before a world is made. */
  public final Map<TextureRole, MaterialTexture> images = new EnumMap<>(TextureRole.class);

  /** Writes the three vectors of {@code Surface} in the shaders. */
  public void put(FloatBuffer into, Vector3d tint) {
    Vec4Writer.put(into, color.x * tint.x, color.y * tint.y, color.z * tint.z, metalness);
    Vec4Writer.put(into, emission.x * tint.x, emission.y * tint.y, emission.z * tint.z, roughness);
    Vec4Writer.put(into, tiling, bumpDepth, cutoff, selfGlow);
  }
}
