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

/** Constructive solid geometry: the union, subtraction or intersection of fields. */
public final class CompoundField extends DistanceField {
  /** An operand's matrix, its scale, its field's parameters and its material. */
  static final int OPERAND_ROWS = 4 + OWN_ROWS + Material.FLOATS / 4;

  /** The distance to a hidden operand: farther than anything else. */
  private static final double FAR = 1e9;

  /** How the operands are combined. */
  public enum CsgOperation {
    UNION,
    SUBTRACTION,
    INTERSECTION
  }

  /** The distance over which the operands blend into each other. */
  public double smoothing;

  final CsgOperation operation;
  final CsgOperand[] operands;
  private final int rows;
  private final boolean hasCpuDistance;
  private final BoundingBox scratch = new BoundingBox();

  /** A field, with its transform within the compound. */
  public static final class CsgOperand {
    final DistanceField field;
    private final SceneNode sceneNode;
    private final Matrix4x3d toLocal = new Matrix4x3d();
    private final Vector3d point = new Vector3d();
    private double scale;

    /** Creates an operand from a scene node whose drawable is a field. */
    public CsgOperand(SceneNode sceneNode) {
      this.sceneNode = sceneNode;
      field = (DistanceField) requireNonNull(sceneNode.drawable);
    }
  }

  public CompoundField(CsgOperation operation, List<CsgOperand> operands) {
    this.operation = operation;
    this.operands = operands.toArray(CsgOperand[]::new);
    rows = operands.stream().mapToInt(operand -> OPERAND_ROWS + operand.field.rows()).sum();
    hasCpuDistance = operands.stream().allMatch(operand -> operand.field.hasCpuDistance());
  }

  @Override
  void updateUndeformedBounds() {
    bounds.clear();
    for (int i = 0; i < operands.length; i++) {
      CsgOperand operand = operands[i];
      Matrix4x3d local = operand.sceneNode.local;
      boolean isThere = operand.sceneNode.isVisible && Math.abs(local.determinant()) > 1e-30;
      local.getScale(operand.point);
      operand.scale = isThere ? operand.point.get(operand.point.minComponent()) : 0;
      if (!isThere) {
        operand.toLocal.identity();
        continue;
      }
      local.invert(operand.toLocal);
      stepScale = Math.min(stepScale, operand.field.stepScale);
      scratch.set(operand.field.bounds, local);
      if (i == 0 || operation == CsgOperation.UNION) {
        bounds.add(scratch);
      } else if (operation == CsgOperation.INTERSECTION) {
        narrow(scratch);
      }
    }
    if (operation == CsgOperation.UNION && !bounds.isEmpty()) {
      // Each blend swells the surface by a quarter of the smoothing at most, and all by the whole.
      double swelling = smoothing * Math.min(1, (operands.length - 1) / 4.0);
      bounds.half.add(swelling, swelling, swelling);
    }
  }

  private void narrow(BoundingBox other) {
    for (int i = 0; i < 3 && !bounds.isEmpty(); i++) {
      double low = Math.max(bounds.low(i), other.low(i));
      bounds.span(i, low, Math.max(low, Math.min(bounds.high(i), other.high(i))));
    }
  }

  /** Returns what is added to an operand's distance, so that a hidden one has no effect. */
  private double offset(int index) {
    boolean isKept = operation == CsgOperation.INTERSECTION && index > 0;
    return operands[index].scale > 0 ? 0 : isKept ? -FAR : FAR;
  }

  @Override
  double undeformed(double x, double y, double z) {
    double whole = 0;
    for (int i = 0; i < operands.length; i++) {
      CsgOperand operand = operands[i];
      Vector3d p = operand.toLocal.transformPosition(operand.point.set(x, y, z));
      double own = operand.field.distance(p.x, p.y, p.z) * operand.scale + offset(i);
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
    double least = FAR;
    for (CsgOperand operand : operands) {
      least = operand.scale > 0 ? Math.min(least, operand.field.depth() * operand.scale) : least;
    }
    return operation == CsgOperation.UNION ? least : THIN * least;
  }

  @Override
  public boolean hasCpuDistance() {
    return hasCpuDistance;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public void putRows(FloatBuffer into) {
    for (int i = 0; i < operands.length; i++) {
      CsgOperand operand = operands[i];
      Vec4Writer.put(into, operand.toLocal);
      Vec4Writer.put(into, operand.scale, offset(i), 0, 0);
      operand.field.put(into);
      operand.field.material().put(into, operand.sceneNode.tint);
      operand.field.putRows(into);
    }
  }

  @Override
  void putShape(FloatBuffer into) {
    Vec4Writer.put(into, 0, 0, 0, smoothing);
    Vec4Writer.put(into, 0, 0, 0, 0);
  }
}
