package beatgraph.gfx.internal.scene.sdf;

/** The primitive solids, with their GLSL distance functions and their default sizes. */
public enum SolidKind {
  SPHERE("sdfSphere(p, size.x)", 1, 1, 1, 0),
  BOX("sdfBox(p, size)", 1, 1, 1, 0),
  TORUS("sdfTorus(p, size.x - 0.5 * detail, 0.5 * detail)", 1, 1, 1, 0.5),
  PLANE("p.y", 1, 1, 1, 0),
  ROUND_BOX("sdfRoundBox(p, size, detail)", 1, 1, 1, 0.2),
  BOX_FRAME("sdfBoxFrame(p, size, detail)", 1, 1, 1, 0.2),
  CAPPED_TORUS("sdfCappedTorus(p, size.x - 0.5 * detail, 0.5 * detail, more.x)", 1, 1, 1, 0.5),
  CAPSULE("sdfCapsule(p, size.x, 2.0 * (size.y - size.x))", 0.5, 1, 0.5, 0),
  CYLINDER("sdfCylinder(p, size.x, 2.0 * size.y)", 1, 1, 1, 0),
  ROUNDED_CYLINDER("sdfRoundedCylinder(p, size.x, 2.0 * size.y, detail)", 1, 1, 1, 0.2),
  CONE("sdfCone(p, size.x, 2.0 * size.y)", 1, 1, 1, 0),
  ROUNDED_CONE("sdfRoundedCone(p, size.x, size.z, 2.0 * size.y, detail)", 1, 1, 0.4, 0.2),
  ELLIPSOID("sdfEllipsoid(p, size)", 1, 0.6, 0.8, 0),
  GYROID("max(sdfGyroid(p, more.x, detail), sdfBox(p, size))", 1, 1, 1, 0.08),
  HEXAGONAL_PRISM("sdfHexagonalPrism(p, size.x, 2.0 * size.y)", 1, 1, 1, 0),
  TRIANGULAR_PRISM("sdfTriangularPrism(p, size.x, 2.0 * size.y)", 1, 1, 1, 0),
  PYRAMID("sdfPyramid(p, size.x, 2.0 * size.y)", 1, 1, 1, 0),
  RHOMBUS("sdfRhombus(p, size - detail, detail)", 1, 0.3, 0.6, 0.05),
  TETRAHEDRON("sdfTetrahedron(p, size.x)", 1, 1, 1, 0),
  OCTAHEDRON("sdfOctahedron(p, size.x)", 1, 1, 1, 0),
  ICOSAHEDRON("sdfIcosahedron(p, size.x)", 1, 1, 1, 0),
  JULIA(
      "max(sdfJulia(1.5 * p / size.x, more, 7, 4.0) * size.x / 1.5 - 0.002 * size.x, sdfSphere(p, size.x))",
      1,
      1,
      1,
      0),
  /** Its planes are computed once, and not at each marching step as in the library. */
  POLYHEDRON("sdfSphere(p, size.x)", 1, 1, 1, 0),
  CUSTOM("max(shapeDistance(p, more), sdfBox(p, size))", 1, 1, 1, 0);

  final String glsl;
  final double width;
  final double height;
  final double depth;

  /** Its thickness or its roundness. */
  final double detail;

  SolidKind(String glsl, double width, double height, double depth, double detail) {
    this.glsl = glsl;
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.detail = detail;
  }

  /** Returns whether its detail is a roundness, and not a thickness. */
  public boolean isRounded() {
    return this == ROUND_BOX || this == ROUNDED_CYLINDER || this == ROUNDED_CONE || this == RHOMBUS;
  }

  boolean isBallLike() {
    return switch (this) {
      case SPHERE, CAPSULE, ELLIPSOID, ICOSAHEDRON, POLYHEDRON, JULIA -> true;
      default -> false;
    };
  }

  boolean isConvex() {
    return switch (this) {
      case TORUS, CAPPED_TORUS, BOX_FRAME, GYROID, JULIA, CUSTOM -> false;
      default -> true;
    };
  }
}
