package beatgraph.gfx.internal.scene.node;

import static beatgraph.gfx.internal.scene.node.SceneFixture.DARK;
import static beatgraph.gfx.internal.scene.node.SceneFixture.FRONT;
import static beatgraph.gfx.internal.scene.node.SceneFixture.PIXEL;
import static beatgraph.gfx.internal.scene.node.SceneFixture.SIDE;
import static beatgraph.gfx.internal.scene.node.SceneFixture.expect;
import static beatgraph.gfx.internal.scene.node.SceneFixture.expectRegion;
import static beatgraph.gfx.internal.scene.node.SceneFixture.region;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.graph.Graph;
import beatgraph.core.internal.text.Messages;
import beatgraph.gfx.internal.scene.sdf.PrimitiveField;
import beatgraph.gfx.internal.scene.sdf.SolidKind;
import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Outlines and intersections, against what geometry predicts. */
class GeometryTest {
  private static final String GLOWING = "{'type': 'shape', 'emission': 1";

  private SceneFixture scenes;

  @BeforeEach
  void open(@TempDir Path folder) {
    scenes = new SceneFixture(folder);
  }

  /** A twist changes nothing of a sphere, but has it marched and not solved. */
  @ParameterizedTest
  @CsvSource({"5, 45, ''", "2, 90, ''", "3, 60, ', ''twist'': 0.5'"})
  void aSphereHasTheAreaOfItsProjection(double distance, double fov, String more) {
    Pixels pixels =
        scenes.draw(
            DARK
                + ", 'camera': {'type': 'camera', 'position': [0, 0, "
                + distance
                + "], 'fov': "
                + fov
                + "}",
            GLOWING + more + "}");
    double radius = 2 / Math.sqrt(distance * distance - 1) / Math.tan(Math.toRadians(fov / 2));
    expectRegion(region(pixels, 0), Math.PI * radius * radius, 2, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", 'twist': 0.5"})
  void aSpherePiercesAMeshAlongACircle(String more) {
    Pixels pixels =
        scenes.outline(
            scenes.mesh("wall.obj", SceneFixture.SQUARE)
                + ", 'scale': 3, 'color': '#00f', 'emission': 1}",
            GLOWING + more + ", 'color': '#f00', 'scale': 1.5, 'position': [0.25, -0.5, -0.9]}");
    expectRegion(region(pixels, 0), Math.PI * (1.5 * 1.5 - 0.9 * 0.9), 2, 0.25, -0.5);
    expect(pixels, 1.6, -0.5, 0, 0, 1);
  }

  /** Holds each solid's GLSL, and the box that it is marched in, to its distance in Java. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"PLANE", "CUSTOM"})
  void aSolidIsDrawnWhereBodiesFeelIt(SolidKind solid) {
    Pixels pixels =
        scenes.outline(
            GLOWING + ", 'kind': '" + Messages.camelCase(solid) + "', 'rotation': [0.5, 0.7, 0]}");
    PrimitiveField shape = new PrimitiveField(solid, PrimitiveField.FACES);
    shape.updateBounds();
    Matrix4x3d inward = new Matrix4x3d().rotateY(0.7).rotateX(0.5).invert();
    double[] felt =
        region(
            (x, y) -> {
              double z = 2;
              double distance = 1;
              while (z > -2 && distance > 0.1 * PIXEL) {
                Vector3d p =
                    inward.transformPosition(
                        new Vector3d((x + 0.5) * PIXEL - 2, 2 - (y + 0.5) * PIXEL, z));
                distance = shape.distance(p.x, p.y, p.z);
                z -= distance;
              }
              return z > -2 ? 1 : 0;
            });
    expectRegion(region(pixels, 0), felt[0], 4, felt[1], felt[2]);
  }

  @Test
  void anUnevenScaleMakesAnEllipseAndARectangle() {
    expectRegion(
        region(scenes.outline(GLOWING + ", 'scale': [1.8, 0.6, 0.1]}"), 0),
        Math.PI * 1.8 * 0.6,
        2,
        0,
        0);
    expectRegion(
        region(scenes.outline(GLOWING + ", 'kind': 'box', 'scale': [-1.5, 0.5, 9]}"), 0),
        3,
        2,
        0,
        0);
  }

  @Test
  void aCameraInsideABoxSeesItsWallsAndWhatIsWithin() {
    Pixels pixels =
        scenes.draw(
            DARK,
            GLOWING + ", 'kind': 'box', 'scale': 8, 'color': '#00f'}",
            GLOWING + ", 'color': '#f00'}");
    expect(pixels, 0, 0, 1, 0, 0);
    expect(pixels, 1.9, 1.9, 0, 0, 1);
  }

  @Test
  void aCameraInTheHoleOfATorusSeesItsRing() {
    Pixels pixels =
        scenes.draw(
            DARK
                + ", 'camera': {'type': 'camera', 'position': [0, 0, 0], 'target': [0, 0, -1], 'fov': 90}",
            GLOWING + ", 'kind': 'torus'}");
    // The tube, of radius 0.25 and 0.75 away, reaches up to an angle whose sine is a third.
    double edge = 2 * Math.tan(Math.asin(1.0 / 3));
    expect(pixels, 0, edge - 2 * PIXEL, 1, 1, 1);
    expect(pixels, 0, edge + 2 * PIXEL, 0, 0, 0);
  }

  @Test
  void aFarTargetCutsNothingNearAway() {
    Pixels pixels =
        scenes.draw(
            DARK
                + ", 'camera': {'type': 'camera', 'position': [0, 0, 2], 'target': [0, 0, -1000], 'fov': 90}",
            GLOWING + "}");
    expectRegion(region(pixels, 0), Math.PI * 4 / 3, 2, 0, 0);
  }

  @Test
  void aPlaneReachesTheHorizon() {
    expectRegion(
        region(scenes.draw(DARK, GLOWING + ", 'kind': 'plane', 'position': [0, -1, 0]}"), 0),
        8,
        1,
        0,
        -1);
  }

  /** Two unit discs a unit apart overlap in a lens of 2π/3 - √3/2. */
  @ParameterizedTest
  @CsvSource({"union, 2, -1", "intersection, 0, 1", "subtraction, 1, -1"})
  void combinationsHaveTheAreasOfTwoDiscs(String mode, int discs, int lenses) {
    String disc = "{'type': 'shape', 'kind': 'cylinder', 'rotation': ['= pi / 2', 0, 0], ";
    Pixels pixels =
        scenes.outline(
            "{'type': 'combine', 'emission': 1, 'mode': '"
                + mode
                + "', 'objects': ["
                + disc
                + "'position': [-0.5, 0, 0]}, "
                + disc
                + "'position': [0.5, 0, 0], 'size': [1, 2, 1]}]}");
    assertThat(region(pixels, 0)[0])
        .isCloseTo(
            discs * Math.PI + lenses * (2 * Math.PI / 3 - Math.sqrt(3) / 2), within(3 * PIXEL));
  }

  /** Midway, the blend is the distance to either less a quarter of the smoothing. */
  @ParameterizedTest
  @CsvSource({"0.7, 0", "1, 0.735"})
  void smoothingBridgesAGapWithTheMeanOfTheColours(double smoothing, double level) {
    String ball = GLOWING + ", 'scale': 0.8, ";
    Pixels pixels =
        scenes.outline(
            "{'type': 'combine', 'position': ["
                + PIXEL / 2
                + ", 0, 0], 'smoothing': "
                + smoothing
                + ", 'objects': ["
                + ball
                + "'position': [-1, 0, 0], 'color': '#f00'}, "
                + ball
                + "'position': [1, 0, 0], 'color': '#0f0'}]}");
    expect(pixels, PIXEL / 2, 0, level, level, 0);
    expect(pixels, -1.4, 0, 1, 0, 0);
  }

  @Test
  void aTwistTurnsEachLevelOfASlab() {
    Pixels pixels =
        scenes.outline(GLOWING + ", 'kind': 'box', 'size': [1, 1.5, 0.05], 'twist': '= pi / 2'}");
    expect(pixels, 0.9, 0, 1, 1, 1);
    expect(pixels, 0.2, 1, 0, 0, 0);
    expect(pixels, 0.6, 0.5, 1, 1, 1);
    expect(pixels, 0.85, 0.5, 0, 0, 0);
  }

  @Test
  void aBendTurnsABarByItsAngleForEachUnit() {
    Pixels pixels =
        scenes.outline(GLOWING + ", 'kind': 'box', 'size': [1.8, 0.1, 0.1], 'bend': 0.5}");
    expect(pixels, -1, -Math.tan(-0.5), 1, 1, 1);
    expect(pixels, 1, Math.tan(0.5), 1, 1, 1);
    expect(pixels, 1, 0, 0, 0, 0);
  }

  @Test
  void repeatMakesSoManyCopiesOrEndlessOnes() {
    String ball = GLOWING + ", 'size': 0.45, 'spacing': 1, 'repeat': ";
    double disc = Math.PI * 0.45 * 0.45;
    expectRegion(region(scenes.outline(ball + "[3, 2, 1]}"), 0), 6 * disc, 4, 0, 0);
    expectRegion(region(scenes.outline(ball + "[0, 1, 1]}"), 0), 4 * disc, 4, 0, 0);
  }

  @Test
  void aDistanceFunctionOfOnesOwnIsGivenItsParameters() {
    scenes.mesh(
        "ball.glsl",
        "#include <sdf>\nfloat scale(float x) { return x; }\nfloat shapeDistance(vec3 p, vec4 k) { return sdfSphere(p - k.xyz, scale(k.w)); }");
    Pixels pixels =
        scenes.outline(
            GLOWING + ", 'file': 'ball.glsl', 'size': 2, 'parameters': [0.5, 0.25, 0, 1.2]}");
    expectRegion(region(pixels, 0), Math.PI * 1.2 * 1.2, 2, 0.5, 0.25);
  }

  @Test
  void aBrokenDistanceFunctionIsBlamedAtItsLine() {
    scenes.mesh("bad.glsl", "float shapeDistance(vec3 p, vec4 k) {\n  return nothing;\n}");
    scenes.mesh("other.glsl", "float map(vec3 p) { return 1.0; }");
    assertThat(scenes.problems(GLOWING + ", 'file': 'bad.glsl'}"))
        .startsWith("bad.glsl:2:")
        .contains("nothing")
        .hasLineCount(1);
    assertThat(scenes.problems(GLOWING + ", 'file': 'other.glsl'}"))
        .contains("must define float shapeDistance");
    assertThat(scenes.problems("{'type': 'combine', 'objects': [{'type': 'group'}]}"))
        .contains("cannot be combined");
  }

  @Test
  void groupsNestTheirTransforms() {
    String inner =
        "{'type': 'group', 'scale': 2, 'position': [1, 0, 0], 'objects': ["
            + GLOWING
            + ", 'scale': 0.35, 'position': [0, 0.25, 0]}]}";
    Pixels pixels =
        scenes.outline(
            "{'type': 'group', 'rotation': [0, 0, '= pi / 2'], 'color': '#0f0', 'objects': ["
                + inner
                + "]}");
    expectRegion(region(pixels, 1), Math.PI * 0.49, 2, -0.5, 1);
    expect(pixels, -0.5, 1, 0, 1, 0);
  }

  @Test
  void instancesStandInAGridOrARing() {
    String copies =
        "{'type': 'instances', 'objects': ["
            + GLOWING
            + ", 'scale': 0.3, 'color': '#f00'}, "
            + GLOWING
            + ", 'scale': 0.3, 'color': '#0f0'}], ";
    Pixels grid =
        scenes.outline(copies + "'count': 6, 'columns': 3, 'rows': 1, 'spacing': [1, 2, 1]}");
    for (int i = 0; i < 6; i++) {
      expect(grid, i % 3 - 1, i < 3 ? -1 : 1, 1 - i % 2, i % 2, 0);
    }
    GraphTester ring =
        scenes.tester(
            DARK + ", " + SceneFixture.ABOVE,
            copies + "'layout': 'ring', 'radius': 1.5, 'count': '= 4 + 2 * t'}");
    for (int count = 4; count <= 6; count += 2) {
      Pixels pixels = ring.picture("it", (count - 4) / 2 + "s");
      for (int i = 0; i < count; i++) {
        expect(
            pixels,
            1.5 * Math.sin(2 * Math.PI * i / count),
            -1.5 * Math.cos(2 * Math.PI * i / count),
            1 - i % 2,
            i % 2,
            0);
      }
    }
  }

  @Test
  void aScatterFillsItsBoxByItsSeed() {
    String scatter =
        "{'type': 'instances', 'layout': 'scatter', 'count': 3000, 'size': [1.5, 0.5, 1], 'objects': ["
            + GLOWING
            + ", 'scale': 0.05}], 'seed': ";
    Pixels pixels = scenes.outline(scatter + "1}");
    assertThat(region(pixels, 0)[0]).isBetween(3 * 1.0, 3.1 * 1.1);
    assertThat(scenes.outline(scatter + "1}").values()).isEqualTo(pixels.values());
    assertThat(scenes.outline(scatter + "2}").values()).isNotEqualTo(pixels.values());
  }

  @Test
  void aCameraOrbitsRollsAndShakes() {
    String ball = GLOWING + ", 'scale': 0.8, 'position': [0, 0, -1]}";
    String camera = DARK + ", " + FRONT.replace("}", ", ");
    double disc = Math.PI * 0.64;
    expectRegion(region(scenes.draw(camera + "'orbit': '= pi / 2'}", ball), 0), disc, 2, 1, 0);
    expectRegion(
        region(scenes.draw(camera + "'orbit': '= pi / 2', 'roll': '= pi / 2'}", ball), 0),
        disc,
        2,
        0,
        -1);
    GraphTester shaken = scenes.tester(camera + "'shake': 0.03}", ball);
    double[] offsets =
        IntStream.range(0, 6)
            .mapToDouble(i -> region(shaken.picture("it", i + "s"), 0)[1])
            .sorted()
            .toArray();
    assertThat(Math.max(-offsets[0], offsets[5])).isLessThan(21 * 0.03 + PIXEL);
    assertThat(offsets[5] - offsets[0]).isGreaterThan(0.2);
  }

  /**
   * Halfway between two points, a Catmull-Rom spline weighs its four by -1, 9, 9 and -1 sixteenths.
   */
  @Test
  void aSplinePassesThroughItsPoints() {
    GraphTester spline =
        GraphTester.of(
            Graph.empty()
                .withNode(
                    "it",
                    "spline",
                    Map.of(
                        "progress",
                        "= t / 3",
                        "points",
                        List.of(
                            List.of(0, 0, 0),
                            List.of(16, 0, 1),
                            List.of(16, 16, 2),
                            List.of(0, 16, 3)))));
    spline
        .at("1s")
        .expect("it", 16, 0, 1)
        .at("1.5s")
        .expect("it", 18, 8, 1.5)
        .at("9s")
        .expect("it", 0, 16, 3)
        .verify();
  }

  @Test
  void edgesAreSmoothed() {
    String box = GLOWING + ", 'kind': 'box', 'rotation': [0, 0, 0.15]}";
    Function<String, Long> partial =
        how -> {
          Pixels pixels = scenes.draw(DARK + ", " + FRONT + how, box);
          expectRegion(region(pixels, 0), 4, 2, 0, 0);
          return IntStream.range(0, SIDE * SIDE)
              .filter(i -> Math.abs(pixels.values()[4 * i] - 0.5) < 0.4)
              .count();
        };
    long outline = Math.round(8 / PIXEL);
    assertThat(partial.apply(", 'antialias': false")).isZero();
    assertThat(partial.apply("")).isBetween(outline / 2, 2 * outline);
    assertThat(partial.apply(", 'sampling': 3")).isBetween(outline / 2, 2 * outline);
  }
}
