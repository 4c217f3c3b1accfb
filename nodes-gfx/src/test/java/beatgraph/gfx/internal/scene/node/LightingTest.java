package beatgraph.gfx.internal.scene.node;

import static beatgraph.gfx.internal.scene.node.SceneFixture.ABOVE;
import static beatgraph.gfx.internal.scene.node.SceneFixture.DARK;
import static beatgraph.gfx.internal.scene.node.SceneFixture.FRONT;
import static beatgraph.gfx.internal.scene.node.SceneFixture.PIXEL;
import static beatgraph.gfx.internal.scene.node.SceneFixture.at;
import static beatgraph.gfx.internal.scene.node.SceneFixture.expect;
import static beatgraph.gfx.internal.scene.node.SceneFixture.expectRegion;
import static beatgraph.gfx.internal.scene.node.SceneFixture.region;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import beatgraph.gfx.PictureGraphs;
import beatgraph.gfx.internal.scene.graph.Srgb;
import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lights, shadows, materials and the sky. */
class LightingTest {
  private static final String GROUND = "{'type': 'shape', 'kind': 'plane', 'roughness': 1}";
  private static final String ALONE =
      ABOVE + ", 'ambient': '#000', 'occlusion': 0, 'lights': [{'type': 'light', ";

  /**
   * It shines along -X and down at 45 degrees, so a shadow lies as far aside as its caster is high.
   */
  private static final String SUN = ALONE + "'position': [1, 1, 0], 'intensity': 0.5, 'softness': ";

  private SceneFixture scenes;

  @BeforeEach
  void open(@TempDir Path folder) {
    scenes = new SceneFixture(folder);
  }

  private static double light(Pixels pixels, double x, double y) {
    return Srgb.toLinear(at(pixels, x, y)[0]);
  }

  /** Returns the region where the ground has less light than it has without the caster. */
  private double[] shadow(String lights, String ground, String caster) {
    Pixels open = scenes.draw(lights, ground);
    Pixels shaded = scenes.draw(lights, ground, caster);
    return region(
        (x, y) -> 1 - Srgb.toLinear(shaded.get(x, y)[0]) / Srgb.toLinear(open.get(x, y)[0]));
  }

  private String ground(boolean isMesh) {
    return isMesh
        ? scenes.mesh("ground.obj", SceneFixture.SQUARE)
            + ", 'scale': 3, 'roughness': 1, 'rotation': ['= -pi / 2', 0, 0]}"
        : GROUND;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSphereCastsAnEllipse(boolean ontoMesh) {
    double[] shadow =
        shadow(SUN + "0.01}]", ground(ontoMesh), "{'type': 'shape', 'position': [4.25, 4, 0.5]}");
    expectRegion(shadow, Math.PI * Math.sqrt(2), 3, 0.25, -0.5);
  }

  @Test
  void aMarchedBoxCastsItsOutline() {
    double[] shadow =
        shadow(
            SUN + "0.01}]",
            GROUND,
            "{'type': 'shape', 'kind': 'box', 'size': [1, 0.25, 1], 'position': [4, 4, 0]}");
    expectRegion(shadow, 2.5 * 2, 4, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"size", "scale"})
  void aThinDiscCastsAFullAndRoundShadow(String how) {
    Pixels pixels =
        scenes.draw(
            SUN + "0.03}]",
            GROUND,
            "{'type': 'shape', 'kind': 'cylinder', '"
                + how
                + "': [1.5, 0.02, 1.5], 'position': [4, 4, 0]}");
    assertThat(light(pixels, 0, 0)).isLessThan(0.005);
    assertThat(light(pixels, 0, 1.2)).isLessThan(0.005);
    assertThat(light(pixels, 1.4, 1.4)).isCloseTo(light(pixels, 1.95, 1.95), withinPercentage(2));
  }

  /** Its box would cast twice the area, about another middle. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMeshCastsItsRealOutline(boolean ontoMesh) {
    String triangle =
        scenes.mesh("half.obj", "v 0 0 0\nv 3 0 0\nv 0 0 3\nf 1 2 3")
            + ", 'position': [2.5, 4, -1.5]}";
    expectRegion(shadow(SUN + "0.01}]", ground(ontoMesh), triangle), 4.5, 5, -0.5, 0.5);
  }

  /** Halfway between the light and the ground, an object casts a shadow of twice its size. */
  @ParameterizedTest
  @CsvSource({"point, true", "point, false", "spot, true"})
  void aNearLightMagnifiesAShadow(String kind, boolean ofMesh) {
    String caster =
        ofMesh
            ? scenes.mesh("tile.obj", SceneFixture.SQUARE)
                + ", 'scale': 0.5, 'rotation': ['= pi / 2', 0, 0]"
            : "{'type': 'shape', 'kind': 'box', 'size': [0.5, 0.01, 0.5]";
    String pointLight =
        ALONE + "'kind': '" + kind + "', 'position': [6, 6, 0], 'softness': 0.005}]";
    expectRegion(shadow(pointLight, GROUND, caster + ", 'position': [3, 3, 0]}"), 4, 7, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aShadowsEdgeSpreadsWithTheSoftness(boolean ofMesh) {
    String caster =
        ofMesh
            ? scenes.mesh("tile.obj", SceneFixture.SQUARE) + ", 'rotation': ['= pi / 2', 0, 0]"
            : "{'type': 'shape'";
    Pixels pixels = scenes.draw(SUN + "0.1}]", GROUND, caster + ", 'position': [4, 4, 0]}");
    double full = light(pixels, 0, 1.95);
    // The caster is 5.7 away along the light, so the edge spreads by 0.57 to each side.
    assertThat(light(pixels, 0, 0.2) / full).isLessThan(0.02);
    assertThat(light(pixels, 0, 1) / full).isCloseTo(0.5, within(0.15));
    assertThat(light(pixels, 0, 1.2) / full).isBetween(0.55, 0.95);
    assertThat(light(pixels, 0, 1.7) / full).isGreaterThan(0.98);
  }

  /** With meshes on all sides, a light needs a shadow map in each direction. */
  @Test
  void aLightAmongMeshesCastsShadowsAllRound() {
    String tile =
        scenes.mesh("tile.obj", SceneFixture.SQUARE)
            + ", 'scale': 0.125, 'rotation': ['= pi / 2', 0, 0]}";
    String ring =
        "{'type': 'instances', 'layout': 'ring', 'count': 4, 'radius': 0.375, 'position': [0, 0.75, 0], 'objects': ["
            + tile
            + "]}";
    Pixels pixels =
        scenes.draw(
            ALONE + "'kind': 'point', 'position': [0, 1, 0], 'softness': 0.01}]",
            ground(true),
            ring);
    for (int[] way : new int[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
      assertThat(light(pixels, 1.5 * way[0], 1.5 * way[1])).isLessThan(0.01);
      assertThat(light(pixels, 0.75 * way[0], 0.75 * way[1])).isGreaterThan(0.5);
    }
  }

  @Test
  void lightFallsOffByTheCosineAndTheRange() {
    assertThat(light(scenes.draw(SUN + "0}]", GROUND), 0, 0))
        .isCloseTo(0.5 * Math.sqrt(0.5), withinPercentage(3));
    Pixels point =
        scenes.draw(ALONE + "'kind': 'point', 'position': [0, 1, 0], 'range': 1}]", GROUND);
    assertThat(light(point, 0, 0)).isCloseTo(0.5, withinPercentage(3));
    assertThat(light(point, 1, 0)).isCloseTo(Math.sqrt(0.5) / 3, withinPercentage(5));
  }

  @Test
  void aSpotLightsTheCircleOfItsCone() {
    Pixels pixels =
        scenes.draw(
            ALONE
                + "'kind': 'spot', 'position': [0.5, 3, 0], 'target': [0.5, 0, 0], 'angle': 0.4, 'feather': 0}]",
            GROUND);
    expectRegion(
        region((x, y) -> pixels.get(x, y)[0] > 0.45 ? 1 : 0),
        Math.PI * Math.pow(3 * Math.tan(0.4), 2),
        2,
        0.5,
        0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCornerIsDarkerThanTheOpen(boolean byMesh) {
    String wall =
        byMesh
            ? scenes.mesh("ramp.obj", "v 0 0 -3\nv 0 0 3\nv 0.5 1 3\nv 0.5 1 -3\nf 1 2 3 4") + "}"
            : "{'type': 'shape', 'kind': 'box', 'position': [1, 0, 0]}";
    String view = ABOVE + ", 'lights': [], 'ambient': '#888'";
    Pixels pixels = scenes.draw(view, GROUND, wall);
    assertThat(light(pixels, -0.1, 0)).isLessThan(0.9 * light(pixels, -1.8, 0));
    assertThat(light(scenes.draw(view + ", 'occlusion': 0", GROUND, wall), -0.1, 0))
        .isCloseTo(light(pixels, -1.8, 0), withinPercentage(1));
  }

  @Test
  void fogHidesByTheExponentOfTheDistance() {
    Pixels pixels =
        scenes.draw(
            DARK + ", " + FRONT + ", 'fog': 0.05, 'fogColor': '#00f'",
            "{'type': 'shape', 'emission': 1, 'color': '#f00'}");
    assertThat(light(pixels, 0, 0)).isCloseTo(Math.exp(-0.05 * 19), within(0.01));
    assertThat(Srgb.toLinear(at(pixels, 0, 0)[2]))
        .isCloseTo(1 - Math.exp(-0.05 * 19), within(0.01));
  }

  @Test
  void theSkyShowsBehindAndInAMirror() {
    // In a panorama, the middle lies ahead, along -Z, and the ends behind.
    String sky =
        new PictureGraphs(scenes.folder())
            .pattern(
                "sky.glsl",
                "abs(uv.x - 0.5) < 0.25 ? vec4(0, 0, 0.6, 1) : uv.y > 0.5 ? vec4(0.6, 0, 0, 1) : vec4(0, 0.6, 0, 1)");
    Pixels pixels =
        scenes.draw(
            DARK + ", " + FRONT + ", 'sky': 'panorama', 'background': " + sky,
            "{'type': 'shape', 'metalness': 1, 'roughness': 0}");
    expect(pixels, 1.5, 1.5, 0, 0, 0.6);
    expect(pixels, 0, 0.3, 0.6, 0, 0);
    expect(pixels, 0, -0.3, 0, 0.6, 0);
    expect(pixels, 0.85, 0, 0, 0, 0.6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anImageOfTheGraphIsATextureAndMayMove(boolean onMesh) {
    String image = new PictureGraphs(scenes.folder()).shader("ramp.glsl", PictureGraphs.RAMP) + "}";
    String object =
        onMesh ? scenes.mesh("tile.obj", SceneFixture.SQUARE) : "{'type': 'shape', 'kind': 'box'";
    GraphTester tester =
        scenes.tester(DARK + ", " + FRONT, object + ", 'emission': 1, 'texture': " + image + "}");
    expect(tester.picture("it", "0s"), -0.52, 0.52, 0.24, 0.76, 0);
    expect(tester.picture("it", "0.5s"), 0.52, -0.52, 0.76, 0.24, 0.5);
  }

  /**
   * Heights that rise by 2 across a side of 2 slope at 45 degrees, and so face a light from the
   * left.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBumpMapTiltsTheSurface(boolean onMesh) {
    String image = new PictureGraphs(scenes.folder()).pattern("rise.glsl", "vec4(vec3(uv.x), 1)");
    String object =
        onMesh ? scenes.mesh("tile.obj", SceneFixture.SQUARE) : "{'type': 'shape', 'kind': 'box'";
    Pixels pixels =
        scenes.draw(
            ALONE.replace(ABOVE, FRONT) + "'position': [-1, 0, 1], 'intensity': 0.5}]",
            object + ", 'roughness': 1, 'bumpDepth': 2, 'bump': " + image + "}");
    assertThat(light(pixels, 0, 0)).isCloseTo(0.5, withinPercentage(4));
  }

  @Test
  void aFloorHasLinesAtItsSpacing() {
    Pixels pixels =
        scenes.draw(
            DARK + ", " + ABOVE,
            "{'type': 'floor', 'lineColor': '#0f0', 'spacing': 1.5, 'thickness': 0.2}");
    expect(pixels, 1.5, 0.7, 0, 1, 0);
    expect(pixels, 0.7, 0, 0, 1, 0);
    expect(pixels, 0.7, 0.15 + 2 * PIXEL, 0, 0, 0);
  }

  @Test
  void thePictureSoFarShowsBehindUnlessThereIsABackground() {
    String over = DARK + ", " + FRONT + ", 'in': {'type': 'solid', 'color': '#00f'}";
    expect(scenes.draw(over, "{'type': 'shape'}"), 1.5, 1.5, 0, 0, 1);
    expect(scenes.draw(over + ", 'background': '#0f0'", "{'type': 'shape'}"), 1.5, 1.5, 0, 1, 0);
  }

  @Test
  void theNormalsViewShowsEachNormalAsAColour() {
    Pixels pixels = scenes.draw(DARK + ", " + FRONT + ", 'debug': 'normals'", "{'type': 'shape'}");
    expect(pixels, 0.6, 0, 0.8, 0.5, 0.9);
  }

  /** Each view draws a line through a place where the plain picture is black. */
  @ParameterizedTest
  @CsvSource({"wireframe, 1, -1", "boxes, -0.5, 1.45", "hierarchy, 1.5, 1", "lights, -1, -1.2"})
  void aDebugViewDrawsItsLines(String view, double x, double y) {
    String settings =
        ALONE.replace(ABOVE, FRONT)
            + "'kind': 'point', 'intensity': 1e-5, 'position': [-1, -1.2, 0]}], 'debug': ";
    String[] objects = {
      "{'type': 'shape', 'scale': 0.5, 'position': [-1, 1, 0]}",
      scenes.mesh("tile.obj", SceneFixture.SQUARE) + ", 'scale': 0.5, 'position': [1, -1, 0]}"
    };
    Function<String, Double> brightest =
        choice -> {
          Pixels pixels = scenes.draw(settings + "'" + choice + "'", objects);
          return IntStream.rangeClosed(-1, 1)
              .mapToDouble(i -> at(pixels, x + i * PIXEL, y)[1])
              .max()
              .orElseThrow();
        };
    assertThat(brightest.apply("off")).isLessThan(0.01);
    assertThat(brightest.apply(view)).isGreaterThan(0.3);
  }

  @Test
  void hybrid3dPulsesByTheIntensityThatATimelineGivesIt() {
    PictureGraphs graphs = new PictureGraphs(scenes.folder());
    Function<String, float[]> drawn = node -> graphs.draw(48, 27, node).values();
    float[] calm = drawn.apply("{'type': 'hybrid3d', 'intensity': 0}");
    assertThat(drawn.apply("{'type': 'hybrid3d'}")).isNotEqualTo(calm);
    assertThat(drawn.apply("{'type': 'hybrid3d', 'intensity': -1}")).isEqualTo(calm);
    scenes.mesh("show.seq", "SEQUENCE 0 0\n  EFFECT Hybrid3DEffect 0 4 0\n");
    assertThat(drawn.apply("{'type': 'timeline', 'file': 'show.seq', 'intensity': 0}"))
        .containsExactly(calm, within(2e-3f));
  }
}
