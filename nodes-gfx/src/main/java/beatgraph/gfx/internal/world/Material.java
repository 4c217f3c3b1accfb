/** What a surface does with light. Colours are linear. */
public final class Material {
  /** The floats that {@link #put} writes. */
  public static final int FLOATS = 12;

  /** What a texture stands for. */
  public enum Role {
    COLOR,
    EMISSION,
    /** Roughness in green and metalness in blue. */
    FINISH,
    NORMAL,
    BUMP
  }

  /**
   * An image of the graph, or a model's own.
   *
   * @param repeats whether it wraps around at its edges
   */
  public record Image(@Nullable ImageIn port, @Nullable Bitmap bitmap, boolean repeats) {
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

  /** Settled before a world is made. */
  public final Map<Role, Image> images = new EnumMap<>(Role.class);

  /** Takes over another's numbers. */
  public void setNumbers(Material other) {
    color.set(other.color);
    emission.set(other.emission);
    metalness = other.metalness;
    roughness = other.roughness;
    tiling = other.tiling;
    bumpDepth = other.bumpDepth;
    cutoff = other.cutoff;
    isGlobe = other.isGlobe;
  }

  /** Writes the three vectors of {@code Surface} in the shaders. */
  public void put(FloatBuffer into, Vector3d tint) {
    Floats.put(into, color.x * tint.x, color.y * tint.y, color.z * tint.z, metalness);
    Floats.put(into, emission.x * tint.x, emission.y * tint.y, emission.z * tint.z, roughness);
    Floats.put(into, tiling, bumpDepth, cutoff, isGlobe ? 1 : 0);
  }
}
