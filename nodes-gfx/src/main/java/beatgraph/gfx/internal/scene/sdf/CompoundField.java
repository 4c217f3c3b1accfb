package beatgraph.gfx.internal.scene.sdf;

import static java.util.Objects.requireNonNull;

import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.graph.Material;
import beatgraph.gfx.internal.scene.graph.SceneNode;
import beatgraph.gfx.internal.scene.graph.Vec4Writer;
import java.nio.FloatBuffer;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** Fields that are joined, cut or intersected into one. */
public final class CompoundField extends DistanceField {
  /** A part's matrix, its scale, its field's numbers and its material. */
  static final int PART_ROWS = 4 + OWN_ROWS + Material.FLOATS / 4;

  /** Farther than anything: where a hidden part is. */
  private static final double AWAY = 1e9;

  /** What is kept of the parts. */
  public enum CsgOperation {
    UNION,
    SUBTRACTION,
    INTERSECTION
  }

  /** The distance over which the parts flow into each other. */
  public double smoothing;

  final CsgOperation operation;
  final CsgOperand[] parts;
  private final int rows;
  private final boolean isKnown;
  private final BoundingBox scratch = new BoundingBox();

  /** A field, placed within the compound. */
  public static final class CsgOperand {
    final DistanceField field;
    private final SceneNode sceneNode;
    private final Matrix4x3d inward = new Matrix4x3d();
    private final Vector3d point = new Vector3d();
    private double scale;

    /** Creates a part of a thing whose form is a field. */
    public CsgOperand(SceneNode sceneNode) {
      this.sceneNode = sceneNode;
      field = (DistanceField) requireNonNull(sceneNode.drawable);
    }
  }

  public CompoundField(CsgOperation operation, List<CsgOperand> parts) {
    this.operation = operation;
    this.parts = parts.toArray(CsgOperand[]::new);
    rows = parts.stream().mapToInt(part -> PART_ROWS + part.field.rows()).sum();
    isKnown = parts.stream().allMatch(part -> part.field.isKnown());
  }

  @Override
  void measureUndeformed() {
    bounds.clear();
    for (int i = 0; i < parts.length; i++) {
      CsgOperand part = parts[i];
      Matrix4x3d local = part.sceneNode.local;
      boolean isThere = part.sceneNode.isVisible && Math.abs(local.determinant()) > 1e-30;
      local.getScale(part.point);
      part.scale = isThere ? part.point.get(part.point.minComponent()) : 0;
      if (!isThere) {
        part.inward.identity();
        continue;
      }
      local.invert(part.inward);
      pace = Math.min(pace, part.field.pace);
      scratch.set(part.field.bounds, local);
      if (i == 0 || operation == CsgOperation.UNION) {
        bounds.add(scratch);
      } else if (operation == CsgOperation.INTERSECTION) {
        narrow(scratch);
      }
    }
    if (operation == CsgOperation.UNION && !bounds.isEmpty()) {
      // Each blend swells the surface by a quarter of the smoothing at most, and all by the whole.
      double swelling = smoothing * Math.min(1, (parts.length - 1) / 4.0);
      bounds.half.add(swelling, swelling, swelling);
    }
  }

  private void narrow(BoundingBox other) {
    for (int i = 0; i < 3 && !bounds.isEmpty(); i++) {
      double low = Math.max(bounds.low(i), other.low(i));
      bounds.span(i, low, Math.max(low, Math.min(bounds.high(i), other.high(i))));
    }
  }

  /** What a part adds to its distance: a hidden one stays out of the way. */
  private double offset(int index) {
    boolean isKept = operation == CsgOperation.INTERSECTION && index > 0;
    return parts[index].scale > 0 ? 0 : isKept ? -AWAY : AWAY;
  }

  @Override
  double undeformed(double x, double y, double z) {
    double whole = 0;
    for (int i = 0; i < parts.length; i++) {
      CsgOperand part = parts[i];
      Vector3d p = part.inward.transformPosition(part.point.set(x, y, z));
      double own = part.field.distance(p.x, p.y, p.z) * part.scale + offset(i);
      whole =
          i == 0
              ? own
              : switch (operation) {
                case UNION -> blend(whole, own);
                case SUBTRACTION -> -blend(-whole, own);
                case INTERSECTION -> -blend(-whole, -own);
              };
    }
    return whole;
  }

  private double blend(double a, double b) {
    double overlap = Math.max(smoothing - Math.abs(a - b), 0);
    return Math.min(a, b) - overlap * overlap / Math.max(4 * smoothing, 1e-20);
  }

  @Override
  public double depth() {
    double least = AWAY;
    for (CsgOperand part : parts) {
      least = part.scale > 0 ? Math.min(least, part.field.depth() * part.scale) : least;
    }
    return operation == CsgOperation.UNION ? least : THIN * least;
  }

  @Override
  public boolean isKnown() {
    return isKnown;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public void putRows(FloatBuffer into) {
    for (int i = 0; i < parts.length; i++) {
      CsgOperand part = parts[i];
      Vec4Writer.put(into, part.inward);
      Vec4Writer.put(into, part.scale, offset(i), 0, 0);
      part.field.put(into);
      part.field.material().put(into, part.sceneNode.tint);
      part.field.putRows(into);
    }
  }

  @Override
  void putShape(FloatBuffer into) {
    Vec4Writer.put(into, 0, 0, 0, smoothing);
    Vec4Writer.put(into, 0, 0, 0, 0);
  }
}
