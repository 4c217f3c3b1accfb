package beatgraph.gfx.internal.scene.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import beatgraph.core.run.Engine;
import beatgraph.gfx.PictureGraphs;
import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bodies, against mechanics. */
class ScenePhysicsTest {
  private static final double G = 9.81;
  private static final String FLOOR = "{'type': 'floor'}";
  private static final String SPACE = "'gravity': 0";

  private SceneFixture scenes;

  @BeforeEach
  void open(@TempDir Path folder) {
    scenes = new SceneFixture(folder);
  }

  private static String ball(double x, double y, String more) {
    return "{'type': 'shape', 'position': [" + x + ", " + y + ", 0], " + more + "}";
  }

  private GraphTester world(String... objects) {
    return scenes.tester(SceneFixture.DARK, objects);
  }

  /** Returns the first body's height at each hundredth of a second between two times. */
  private double[] heights(double from, double until, String... objects) {
    PictureGraphs graphs = new PictureGraphs(scenes.folder());
    Engine engine =
        Engine.of(
                graphs.compile(
                    PictureGraphs.json(
                        8,
                        8,
                        "{'type': 'scene', 'objects': [" + String.join(", ", objects) + "]}")))
            .watch("it.firstBody")
            .open();
    return DoubleStream.iterate(from, t -> t < until, t -> t + 0.01)
        .map(
            t -> {
              engine.seek(t);
              return engine.read("it.firstBody").get(1);
            })
        .toArray();
  }

  @Test
  void aThrownBodyFollowsAParabola() {
    world(ball(0, 0, "'velocity': [2, 3, -1]"))
        .at("2s")
        .expect("it.firstBody", 4, 6 - G * 2, -2)
        .within(1e-9)
        .verify();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.8, 1})
  void aDroppedBallRisesToTheSquareOfItsRestitution(double restitution) {
    double fall = Math.sqrt(2 * 5 / G);
    double[] heights =
        heights(
            fall + 0.01,
            fall * (1 + 2 * restitution),
            ball(0, 6, "'restitution': " + restitution),
            FLOOR);
    assertThat(Arrays.stream(heights).max().orElseThrow() - 1)
        .isCloseTo(restitution * restitution * 5, withinPercentage(1));
  }

  @Test
  void eachCollisionFiresOnceWithItsSpeed() {
    double fall = Math.sqrt(2 * 5 / G);
    world(ball(0, 6, "'restitution': 0.5"), FLOOR)
        .at(fall - 0.01)
        .expect("it.collision", 0)
        .at(fall + 0.01)
        .expect("it.collision", 1)
        .expect("it.impact", G * fall)
        .within(0.03)
        .at(2 * fall + 0.02)
        .expect("it.collision", 2)
        .verify();
  }

  /** Head on and elastic, the first leaves at (m - M) / (m + M) of its speed. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 3, 0.5})
  void twoBodiesKeepMomentumAndEnergy(double mass) {
    scenes
        .tester(
            SPACE,
            ball(-4, 0, "'velocity': [2, 0, 0], 'restitution': 1"),
            ball(0, 0, "'restitution': 1, 'mass': " + mass))
        .at("2s")
        .expect("it.firstBody", -2 + 2 * (1 - mass) / (1 + mass), 0, 0)
        .within(0.01)
        .expect("it.collision", 1)
        .verify();
  }

  @Test
  void aTiltedAndStretchedShapeTurnsABallAsAMirrorDoes() {
    String wall =
        "{'type': 'shape', 'kind': 'box', 'scale': [9, 0.1, 3], 'rotation': [0, 0, '= pi / 4']}";
    double meeting = 1.1 * Math.sqrt(2);
    scenes
        .tester(
            SPACE,
            ball(0, meeting + 2, "'velocity': [0, -2, 0], 'restitution': 1, 'friction': 0"),
            wall)
        .at("2s")
        .expect("it.firstBody", -2, meeting, 0)
        .within(0.01)
        .verify();
  }

  @Test
  void aMovingShapeHitsABallAwayAtTwiceItsSpeed() {
    scenes
        .tester(
            SPACE,
            ball(3, 0, "'restitution': 1"),
            "{'type': 'shape', 'kind': 'box', 'position': ['= t', 0, 0]}")
        .at("2s")
        .expect("it.firstBody", 5, 0, 0)
        .within(0.01)
        .verify();
  }

  @Test
  void aFastBallDoesNotPassThroughAThinWall() {
    scenes
        .tester(
            SPACE,
            ball(-100, 0, "'scale': 0.05, 'velocity': [500, 0, 0], 'restitution': 0"),
            "{'type': 'shape', 'kind': 'box', 'size': [0.01, 1, 1]}")
        .at("1s")
        .expect("it.firstBody", -0.06, 0, 0)
        .within(1e-3)
        .verify();
  }

  @Test
  void frictionStopsASlideAfterTheBrakingDistance() {
    world(ball(0, 1, "'velocity': [3, 0, 0]"), FLOOR)
        .at("5s")
        .expect("it.firstBody", 9 / (2 * 0.2 * G), 1, 0)
        .within(0.01)
        .verify();
  }

  static Stream<List<String>> bodiesAtRest() {
    String box = "'kind': 'box', 'mass': ";
    return Stream.of(
        List.of("1", ball(0, 3, "'restitution': 0.7")),
        List.of("1", ball(0, 3, box + "1")),
        List.of(
            String.valueOf(0.75 * Math.sqrt(2) + 0.25),
            ball(0, 3, box + "1, 'rotation': [0, 0, '= pi / 4']")),
        List.of("3", ball(1.3, 4, box + "1"), ball(0, 1.5, box + "1")),
        List.of(
            "7",
            ball(0, 8, "'mass': 1000"),
            ball(0, 5.5, "'mass': 1"),
            ball(0, 3.2, "'mass': 1"),
            ball(0, 1, "'mass': 1")),
        // In a bowl of radius 3.
        List.of(
            "2",
            ball(1, 3, "'mass': 1"),
            "{'type': 'combine', 'mode': 'subtraction', 'position': [0, 4, 0], 'objects': ["
                + ball(0, 0, "'kind': 'box', 'scale': 4")
                + ", "
                + ball(0, 0, "'scale': 3")
                + "]}"));
  }

  @ParameterizedTest
  @MethodSource("bodiesAtRest")
  void atRestNothingJittersOrSinks(List<String> heightAndObjects) {
    String[] objects =
        Stream.concat(heightAndObjects.stream().skip(1), Stream.of(FLOOR)).toArray(String[]::new);
    double[] heights = heights(12, 20, objects);
    assertThat(heights[0])
        .isCloseTo(
            Double.parseDouble(heightAndObjects.get(0)),
            within(heightAndObjects.toString().contains("combine") ? 0.04 : 0.002));
    assertThat(heights).containsOnly(heights[0]);
    assertThat(world(objects).value("it.collision", "20s"))
        .isEqualTo(world(objects).value("it.collision", "12s"));
  }

  @Test
  void aMeshIsInTheWayByItsTrianglesIfItIsStatic() {
    String half = scenes.mesh("half.obj", "v -5 0 -5\nv 5 0 -5\nv -5 0 5\nf 1 2 3");
    assertThat(heights(5, 5.01, ball(-2, 3, "'mass': 1"), half + ", 'static': true}")[0])
        .isCloseTo(1, within(0.002));
    assertThat(heights(1, 1.005, ball(3, 3, "'mass': 1"), half + ", 'static': true}")[0])
        .isCloseTo(3 - G / 2, within(1e-6));
    assertThat(heights(1, 1.005, ball(-2, 3, "'mass': 1"), half + "}")[0])
        .isCloseTo(3 - G / 2, within(1e-6));
  }

  @Test
  void aResetPutsTheBodiesBack() {
    GraphTester.of(
            PictureGraphs.jsonOfNodes(
                8,
                8,
                "'b': {'type': 'beat', 'every': '2s'}, 'it': {'type': 'scene', 'reset': '@b.trigger', 'objects': ["
                    + ball(0, 9, "'mass': 1")
                    + "]}"))
        .at("3s")
        .expect("it.firstBody", 0, 9 - G / 2, 0)
        .within(1e-6)
        .verify();
  }

  @Test
  void thePictureShowsABodyWhereItHasFallenTo() {
    Pixels pixels =
        scenes
            .tester(
                SceneFixture.DARK + ", " + SceneFixture.FRONT,
                ball(0.5, 0.75, "'mass': 1, 'emission': 1"))
            .picture("it", "0.5s");
    SceneFixture.expectRegion(SceneFixture.region(pixels, 0), Math.PI, 2, 0.5, 0.75 - G / 8);
  }

  @Test
  void aCrowdIsTheSameAtAnyFrameRateAndAfterASeek() {
    String crowd =
        "{'type': 'instances', 'layout': 'scatter', 'count': 12, 'size': [1.5, 2, 1], 'position': [0, 4, 0], 'objects': ["
            + ball(0, 0, "'scale': 0.4, 'mass': 1")
            + ", "
            + ball(0, 0, "'kind': 'box', 'scale': 0.3, 'mass': 2")
            + "]}";
    GraphTester tester =
        world(
            crowd,
            FLOOR,
            "{'type': 'shape', 'kind': 'box', 'size': [3, 0.5, 0.3], 'rotation': [0, '= 2 * t', 0]}");
    assertThat(tester.value("it.collision", "2s")).isGreaterThan(12);
    tester.verifyLaws("2s", "it.firstBody", "it.collision", "it");
  }
}
