package beatgraph.gfx.internal.scene.graph;

import static java.util.Objects.requireNonNull;

import beatgraph.core.node.ImageIn;
import beatgraph.gfx.internal.image.Bitmap;
import java.nio.FloatBuffer;
import java.util.EnumMap;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A metallic-roughness material. Colours are linear. */
public final class Material {
  /** The floats that {@link #put} writes. */
  public static final int FLOATS = 12;

  /** A shape's material before its inputs are applied. It is never changed. */
  public static final Material PLAIN = new Material();

  /** What a texture is used for. The shaders' macros and samplers are named after these. */
  public enum TextureRole {
    COLOR,
    EMISSION,
    /** Roughness in green and metalness in blue. */
    FINISH,
    NORMAL,
    /** Slopes computed from a picture of the graph. */
    BUMP,
    /** A model's own height map. */
    HEIGHT
  }

  /**
   * A picture of the graph, or a model's own image.
   *
   * @param repeats whether it wraps around at its edges
   */
  public record MaterialTexture(@Nullable ImageIn port, @Nullable Bitmap bitmap, boolean repeats) {
    /** Returns a key that is equal for textures with the same content. */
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

  /** The alpha cutoff: where the colour texture's alpha is lower, there is a hole. */
  public double cutoff;

  /** Whether textures are mapped spherically. */
  public boolean isGlobe;

  /** How strongly it emits its own textured colour, in addition to its emission. */
  public double selfGlow;

  /** Set before the scene graph is flattened. */
  public final Map<TextureRole, MaterialTexture> images = new EnumMap<>(TextureRole.class);

  /** Writes the three vectors of {@code Surface} in the shaders. */
  public void put(FloatBuffer into, Vector3d tint) {
    Vec4Writer.put(into, color.x * tint.x, color.y * tint.y, color.z * tint.z, metalness);
    Vec4Writer.put(into, emission.x * tint.x, emission.y * tint.y, emission.z * tint.z, roughness);
    Vec4Writer.put(into, tiling, bumpDepth, cutoff, selfGlow);
  }
}
