package beatgraph.gfx.internal.scene.sdf;

import beatgraph.core.math.Maths;
import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.graph.Drawable;
import beatgraph.gfx.internal.scene.graph.Material;
import beatgraph.gfx.internal.scene.graph.Vec4Writer;
import java.nio.FloatBuffer;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** A signed distance field, which may be twisted, bent and repeated. It is negative inside. */
public abstract sealed class DistanceField implements Drawable
    permits PrimitiveField, CompoundField {
  /** The limit on the {@code vec4} uniforms of one field. */
  public static final int MOST_ROWS = 352;

  /** The {@code vec4}s that {@link #put} writes. */
  static final int OWN_ROWS = 4;

  /** The assumed depth of a field whose walls may have any thickness, as a fraction of its size. */
  static final double THIN = 0.05;

  /** This many copies stand for infinite repetition. */
  public static final int ENDLESS_COPIES = 20_001;

  /** In radians for each unit of Y, about Y. */
  public double twist;

  /** In radians for each unit of X, about Z. */
  public double bend;

  public final Vector3d spacing = new Vector3d();
  public final Vector3d copies = new Vector3d(1);

  // These are set before the scene graph is flattened, so that a shader omits what it does not
  // need.
  public boolean twists;
  public boolean bends;
  public boolean repeats;

  /** The fraction of a distance that the ray marcher can safely step. */
  double stepScale = 1;

  final BoundingBox bounds = new BoundingBox();
  private final Material material = new Material();

  @Override
  public final BoundingBox bounds() {
    return bounds;
  }

  @Override
  public final Material material() {
    return material;
  }

  public final double stepScale() {
    return stepScale;
  }

  /** Returns whether it is an undeformed primitive of this kind. */
  public final boolean isPlain(SolidKind solid) {
    return this instanceof PrimitiveField primitive && primitive.solid == solid && !isDeformed();
  }

  public final boolean isConvex() {
    return this instanceof PrimitiveField primitive && primitive.solid.isConvex() && !isDeformed();
  }

  /** Returns whether a sphere or a capsule fits it better than a box does. */
  public final boolean isBallLike() {
    return this instanceof PrimitiveField primitive
        && primitive.solid.isBallLike()
        && !isDeformed();
  }

  /** Returns about how far below its surface a ray through its thinnest part gets. */
  public abstract double depth();

  /** Returns whether {@link #distance} matches the shader, which it does not for custom GLSL. */
  public abstract boolean hasCpuDistance();

  final boolean isDeformed() {
    return twists || bends || repeats;
  }

  /** Recomputes its bounds and its step scale. Call it after any change. */
  public final void updateBounds() {
    stepScale = 1;
    updateUndeformedBounds();
    if (twists && twist != 0) {
      double radius = sweep(0, 2);
      stepScale /= Vector2d.length(1, twist * radius);
    }
    if (bends && bend != 0) {
      stepScale /= 1 + Math.abs(bend) * sweep(0, 1);
    }
    stepScale = Math.max(stepScale, 0.1);
    for (int i = 0; repeats && i < 3; i++) {
      double more = spacing.get(i) * (copies.get(i) - 1) / 2;
      bounds.span(i, bounds.low(i) - more, bounds.high(i) + more);
    }
  }

  /** Grows the bounds to hold any rotation in the plane of two axes, and returns the radius. */
  private double sweep(int a, int b) {
    double radius =
        Vector2d.length(
            Math.abs(bounds.centre.get(a)) + bounds.half.get(a),
            Math.abs(bounds.centre.get(b)) + bounds.half.get(b));
    bounds.span(a, -radius, radius);
    bounds.span(b, -radius, radius);
    return radius;
  }

  /** Returns the distance to a point in local space, as the shaders compute it. */
  public final double distance(double atX, double atY, double atZ) {
    double x = repeats ? fold(atX, 0) : atX;
    double y = repeats ? fold(atY, 1) : atY;
    double z = repeats ? fold(atZ, 2) : atZ;
    if (bends) {
      double turns = -bend * x / Maths.TAU;
      double turned = x * Maths.cosTurns(turns) - y * Maths.sinTurns(turns);
      y = x * Maths.sinTurns(turns) + y * Maths.cosTurns(turns);
      x = turned;
    }
    if (twists) {
      double turns = -twist * y / Maths.TAU;
      double turned = z * Maths.cosTurns(turns) - x * Maths.sinTurns(turns);
      x = z * Maths.sinTurns(turns) + x * Maths.cosTurns(turns);
      z = turned;
    }
    return undeformed(x, y, z);
  }

  private double fold(double at, int axis) {
    double step = Math.max(spacing.get(axis), 1e-20);
    double middle = (copies.get(axis) - 1) / 2;
    return at - step * (Maths.clamp(Math.rint(at / step + middle), 0, 2 * middle) - middle);
  }

  /** Writes the parameters that every field has. */
  public final void put(FloatBuffer into) {
    putShape(into);
    Vec4Writer.put(into, spacing, twist);
    Vec4Writer.put(into, copies, bend);
  }

  /**
   * Returns how many {@code vec4}s {@link #putRows} writes. A field with none can be batched with
   * others.
   */
  public abstract int rows();

  /** Writes its further parameters, in the order in which {@link FieldGlslWriter} reads them. */
  public abstract void putRows(FloatBuffer into);

  /** Writes two {@code vec4}s. */
  abstract void putShape(FloatBuffer into);

  abstract void updateUndeformedBounds();

  abstract double undeformed(double x, double y, double z);
}
