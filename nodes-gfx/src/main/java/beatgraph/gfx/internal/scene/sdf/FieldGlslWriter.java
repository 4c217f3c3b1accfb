package beatgraph.gfx.internal.scene.sdf;

import beatgraph.gfx.internal.glsl.GlslScanner;
import beatgraph.gfx.internal.glsl.GlslSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Writes a field as GLSL: {@code float field0(vec3 p)} and {@code Surface surface0(vec3 p)}. Its
 * parameters are read from {@code own} and {@code rows}, so fields with the same structure share a
 * shader.
 */
public final class FieldGlslWriter {
  private static final String FILE = "shape.glsl";

  private final List<GlslSource> sources = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private int functions;

  private FieldGlslWriter() {}

  /** Returns the macros that tell a shader which short cuts it may take. */
  public static List<String> macrosOf(DistanceField field) {
    return Stream.of(
            field.isPlain(SolidKind.SPHERE) ? "SPHERE" : "",
            field.isPlain(SolidKind.PLANE) ? "PLANE" : "",
            field.isConvex() ? "CONVEX" : "",
            field instanceof CompoundField ? "COMPOUND" : "",
            field instanceof PrimitiveField primitive && primitive.hasGridLines ? "RULED" : "")
        .filter(macro -> !macro.isEmpty())
        .toList();
  }

  public static GlslSource of(DistanceField field) {
    FieldGlslWriter code = new FieldGlslWriter();
    code.text.append(field.rows() > 0 ? "uniform vec4 rows[" + field.rows() + "];\n" : "");
    code.write(field, i -> "own[" + i + "]", 0);
    code.sources.add(GlslSource.generated(code.text.toString(), FILE));
    return GlslSource.join(code.sources);
  }

  /**
   * Writes the functions of a field whose further parameters start at a row. Returns their index.
   */
  private int write(DistanceField field, IntFunction<String> own, int firstRow) {
    int index = functions++;
    String start =
        ("  vec3 size = " + own.apply(0) + ".xyz;\n")
            + ("  float detail = " + own.apply(0) + ".w;\n")
            + ("  vec4 more = " + own.apply(1) + ";\n")
            + deformation(field, own.apply(2), own.apply(3));
    String distance;
    if (field instanceof CompoundField compound) {
      StringBuilder surface = new StringBuilder();
      distance = combination(compound, firstRow, surface);
      function("Surface surface" + index, start + surface + "  return s;\n");
    } else {
      distance = solid((PrimitiveField) field, index, firstRow);
    }
    function("float field" + index, start + distance + "  return d;\n");
    return index;
  }

  private void function(String head, String body) {
    text.append(head).append("(vec3 p) {\n").append(body).append("}\n");
  }

  private static String deformation(DistanceField field, String first, String second) {
    return (field.repeats
            ? "  p = sdfFiniteRepeat(p, " + first + ".xyz, " + second + ".xyz);\n"
            : "")
        + (field.bends ? "  p.xy = rotate2D(p.xy, -" + second + ".w * p.x);\n" : "")
        + (field.twists ? "  p.zx = rotate2D(p.zx, -" + first + ".w * p.y);\n" : "");
  }

  private String solid(PrimitiveField shape, int index, int firstRow) {
    String distance = shape.solid.glsl;
    if (shape.source != null) {
      // The user's names must not collide with ours, or with another shape's.
      Set<String> names = GlslScanner.globalNames(GlslScanner.tokens(shape.source.text()));
      sources.add(
          shape.source.withText(
              GlslScanner.renamed(
                  shape.source.text(),
                  word -> names.contains(word) ? "u" + index + "x" + word : word)));
      distance = distance.replace("shapeDistance", "u" + index + "xshapeDistance");
    }
    StringBuilder code = new StringBuilder("  float d = " + distance + ";\n");
    for (int i = 0; i < shape.rows(); i++) {
      code.append("  d = max(d, dot(vec4(p, -1.0), " + row(firstRow + i) + "));\n");
    }
    return code.toString();
  }

  /** Returns the statements for the distance, and adds those for the surface to a builder. */
  private String combination(CompoundField compound, int firstRow, StringBuilder surface) {
    String start = "  vec3 q;\n  float d, e;\n";
    StringBuilder distance = new StringBuilder(start);
    surface.append(start).append("  Surface s;\n");
    int next = firstRow;
    for (CompoundField.CsgOperand operand : compound.operands) {
      int at = next;
      int index = write(operand.field, i -> row(at + 4 + i), at + CompoundField.OPERAND_ROWS);
      String measure =
          ("  q = vec4(p, 1.0) * mat3x4(" + threeRows(at) + ");\n")
              + ("  e = field" + index + "(q) * " + row(at + 3) + ".x + " + row(at + 3) + ".y;\n");
      String given = "Surface(" + threeRows(at + 4 + DistanceField.OWN_ROWS) + ")";
      String material =
          operand.field instanceof CompoundField
              ? "dress(surface" + index + "(q), " + given + ")"
              : given;
      String join =
          at == firstRow ? "  d = e;\n" : "  d = " + joint(compound) + "(d, e, detail);\n";
      String mixed =
          at == firstRow ? material : "blend(s, " + material + ", " + lead(compound) + ", detail)";
      distance.append(measure).append(join);
      surface.append(measure).append("  s = ").append(mixed).append(";\n").append(join);
      next += CompoundField.OPERAND_ROWS + operand.field.rows();
    }
    return distance.toString();
  }

  private static String joint(CompoundField compound) {
    return switch (compound.operation) {
      case UNION -> "sdfSmoothUnion";
      case SUBTRACTION -> "sdfSmoothSubtract";
      case INTERSECTION -> "sdfSmoothIntersect";
    };
  }

  /** Returns an expression that is positive where the surface belongs to the new operand. */
  private static String lead(CompoundField compound) {
    return switch (compound.operation) {
      case UNION -> "d - e";
      case SUBTRACTION -> "-e - d";
      case INTERSECTION -> "e - d";
    };
  }

  private static String row(int index) {
    return "rows[" + index + "]";
  }

  private static String threeRows(int first) {
    return row(first) + ", " + row(first + 1) + ", " + row(first + 2);
  }
}
