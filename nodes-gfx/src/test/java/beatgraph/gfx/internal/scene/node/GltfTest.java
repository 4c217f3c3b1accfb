package beatgraph.gfx.internal.scene.node;

import static beatgraph.gfx.internal.scene.node.SceneFixture.DARK;
import static beatgraph.gfx.internal.scene.node.SceneFixture.FRONT;
import static beatgraph.gfx.internal.scene.node.SceneFixture.expect;
import static beatgraph.gfx.internal.scene.node.SceneFixture.expectRegion;
import static beatgraph.gfx.internal.scene.node.SceneFixture.region;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import beatgraph.core.graph.Graph;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.run.Program;
import beatgraph.files.GraphFile;
import beatgraph.gfx.PictureGraphs;
import beatgraph.gfx.internal.scene.graph.Srgb;
import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GltfTest {
  private static final String GLOWS = ", 'emission': 1}";

  /**
   * The square from -1 to 1, with its corners anticlockwise, as accessor 0; its uv as accessor 1.
   */
  private static final float[] CORNERS = {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0};

  private static final String FAN =
      "'meshes': [{'primitives': [{'attributes': {'POSITION': 0, 'TEXCOORD_0': 1}, 'mode': 6}]}]";
  private static final String ONE = "'nodes': [{'mesh': 0}]";

  private final ByteBuffer data = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
  private final List<String> views = new ArrayList<>();
  private final List<String> accessors = new ArrayList<>();
  private SceneFixture scenes;

  @BeforeEach
  void open(@TempDir Path folder) {
    scenes = new SceneFixture(folder);
    floats("VEC3", 4, CORNERS);
    floats("VEC2", 4, 0, 1, 1, 1, 1, 0, 0, 0);
  }

  private int view(String more, Consumer<ByteBuffer> writer) {
    int start = data.position();
    writer.accept(data);
    views.add(
        "{'buffer': 0, 'byteOffset': "
            + start
            + ", 'byteLength': "
            + (data.position() - start)
            + more
            + "}");
    data.position((data.position() + 3) / 4 * 4);
    return views.size() - 1;
  }

  private int floatView(float... values) {
    return view(
        "", into -> IntStream.range(0, values.length).forEach(i -> into.putFloat(values[i])));
  }

  private void floats(String type, int count, float... values) {
    accessor(floatView(values), 5126, type, count, "");
  }

  private void accessor(int view, int component, String type, int count, String more) {
    accessors.add(
        "{'bufferView': "
            + view
            + ", 'componentType': "
            + component
            + ", 'type': '"
            + type
            + "', 'count': "
            + count
            + more
            + "}");
  }

  private byte[] bytes() {
    return Arrays.copyOf(data.array(), data.position());
  }

  private String json(String buffer, String... members) {
    return ("{'asset': {'version': '2.0', 'generator': 'Khronos glTF Blender I/O'},\n'buffers': [{"
            + buffer
            + "}],\n'bufferViews': "
            + views
            + ",\n'accessors': "
            + accessors
            + ",\n"
            + String.join(",\n", members)
            + "}")
        .replace('\'', '"');
  }

  /** Writes a file with its buffer embedded. Its members start at line 5. */
  private String model(String... members) {
    return scenes.mesh(
        "a.gltf",
        json(
            "'uri': 'data:application/octet-stream;base64,"
                + Base64.getEncoder().encodeToString(bytes())
                + "'",
            members));
  }

  private byte[] glb() {
    byte[] json = String.format("%-1024s", json("", FAN, ONE)).getBytes(StandardCharsets.UTF_8);
    ByteBuffer file =
        ByteBuffer.allocate(28 + json.length + bytes().length).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(0x46546C67)
        .putInt(2)
        .putInt(file.capacity())
        .putInt(json.length)
        .putInt(0x4E4F534A)
        .put(json);
    return file.putInt(bytes().length).putInt(0x004E4942).put(bytes()).array();
  }

  private static String primitive(String members) {
    return "'meshes': [{'primitives': [{" + members + "}]}]";
  }

  private void expectSquare(String mesh) {
    expectRegion(region(scenes.outline(mesh + GLOWS), 0), 4, 2, 0, 0);
  }

  @Test
  void aBufferIsEmbeddedBesideItOrInAGlb() {
    expectSquare(model(FAN, ONE));
    scenes.write("my data.bin", bytes());
    expectSquare(scenes.mesh("b.GlTF", json("'uri': 'my%20data.bin'", FAN, ONE)));
    scenes.write("c.GLB", glb());
    expectSquare("{'type': 'mesh', 'file': 'c.GLB'");
  }

  @Test
  void aStripIsUnrolled() {
    accessor(view("", into -> into.put(new byte[] {0, 1, 3, 2})), 5121, "SCALAR", 4, "");
    expectSquare(model(primitive("'attributes': {'POSITION': 0}, 'indices': 2, 'mode': 5"), ONE));
  }

  @Test
  void interleavedAndNormalisedAccessorsAreRead() {
    int view =
        view(
            ", 'byteStride': 16",
            into ->
                IntStream.range(0, 4)
                    .forEach(
                        i ->
                            into.putFloat(CORNERS[3 * i])
                                .putFloat(CORNERS[3 * i + 1])
                                .putFloat(0)
                                .put(new byte[] {-1, 55, 0, -1})));
    accessor(view, 5126, "VEC3", 4, "");
    accessor(view, 5121, "VEC4", 4, ", 'byteOffset': 12, 'normalized': true");
    String mesh = model(primitive("'attributes': {'POSITION': 2, 'COLOR_0': 3}, 'mode': 6"), ONE);
    expectSquare(mesh);
    expect(scenes.outline(mesh + GLOWS), 0, 0, 1, 0.5, 0);
  }

  @Test
  void aSparseAccessorReplacesSomeElements() {
    int where = view("", into -> into.putShort((short) 2));
    accessor(
        0,
        5126,
        "VEC3",
        4,
        ", 'sparse': {'count': 1, 'indices': {'bufferView': "
            + where
            + ", 'componentType': 5123}, 'values': {'bufferView': "
            + floatView(0, 0, 0)
            + "}}");
    expectRegion(
        region(
            scenes.outline(
                model(primitive("'attributes': {'POSITION': 2}, 'mode': 6"), ONE) + GLOWS),
            0),
        2,
        3,
        -1.0 / 3,
        -1.0 / 3);
  }

  @Test
  void nodesNestTheirTransformsAndOnlyTheSceneShows() {
    String nodes =
        "'nodes': [{'mesh': 0, 'translation': [0.5, 0, 0], 'scale': [0.5, 1, 1]}, {'children': [0], 'rotation': [0, 0, 0.70710678, 0.70710678]}, {'children': [1], 'matrix': [1,0,0,0, 0,1,0,0, 0,0,1,0, -0.5,0,0,1]}, {'mesh': 0}]";
    expectRegion(
        region(
            scenes.outline(
                model(FAN, nodes, "'scene': 1, 'scenes': [{'nodes': [3]}, {'nodes': [2]}]")
                    + GLOWS),
            0),
        2,
        2,
        -0.5,
        0.5);
  }

  @Test
  void aDeepHierarchyOverflowsNoStack() {
    String chain =
        IntStream.range(1, 20_000)
            .mapToObj(i -> "{'children': [" + i + "]}")
            .collect(Collectors.joining(","));
    expectSquare(model(FAN, "'nodes': [" + chain + ", {'mesh': 0}]"));
  }

  @Test
  void aTextureIsTheRightWayUpAndCutsHoles() throws IOException {
    new PictureGraphs(scenes.folder())
        .image("t.png", 32, 32, (x, y) -> y >= 16 ? 0xFF0000FF : x < 16 ? 0xFFFF0000 : 0x1000FF00);
    String material =
        "'materials': [{'alphaMode': 'MASK', 'extensions': {'khr_MATERIALS_unlit': {}}, 'pbrMetallicRoughness': {'baseColorTexture': {'index': 0}}}]";
    Pixels pixels =
        scenes.draw(
            DARK + ", " + FRONT + ", 'background': '#fff', 'skyLight': 0",
            model(
                    FAN.replace("'mode'", "'material': 0, 'mode'"),
                    ONE,
                    material,
                    "'textures': [{'source': 0}], 'images': [{'uri': 't.png'}]")
                + "}");
    expect(pixels, -0.5, 0.5, 1, 0, 0);
    expect(pixels, 0.5, 0.5, 1, 1, 1);
    expect(pixels, 0.5, -0.5, 0, 0, 1);
  }

  @Test
  void aSceneTakesTheFilesCamera() {
    String cameras =
        "'cameras': [{'type': 'perspective', 'perspective': {'yfov': 1.5707963}}, {'type': 'orthographic', 'orthographic': {'ymag': 2}}]";
    String mesh =
        model(
            FAN,
            cameras,
            "'nodes': [{'mesh': 0}, {'camera': 0, 'translation': [1, 0, 4]}, {'name': 'Back', 'camera': 1, 'translation': [0.5, 0.5, -4], 'rotation': [0, 1, 0, 0]}]");
    expectRegion(region(scenes.draw(DARK, mesh + GLOWS), 0), 1, 2, -0.5, 0);
    expectRegion(
        region(scenes.draw(DARK, mesh + ", 'camera': 'Back'" + GLOWS), 0), 4, 2, 0.5, -0.5);
    assertThat(scenes.problems(mesh + ", 'camera': 'Bakc'}")).contains("did you mean \"Back\"");
  }

  /** Blender writes a sun of strength 1 as 683 lux, and shows white paint under it as 1 / π. */
  @ParameterizedTest
  @CsvSource({"directional, 683", "point, 2732", "spot, 2732"})
  void lightsAreInBlendersUnits(String type, double intensity) {
    String lights =
        "'extensions': {'KHR_lights_punctual': {'lights': [{'type': '"
            + type
            + "', 'intensity': "
            + intensity
            + "}]}}";
    String mesh =
        model(
            FAN,
            lights,
            "'nodes': [{'mesh': 0}, {'translation': [0, 0, 2], 'extensions': {'KHR_lights_punctual': {'light': 0}}}]");
    Pixels pixels = scenes.draw(FRONT + ", 'ambient': '#000'", mesh + ", 'roughness': 1}");
    assertThat(Srgb.toLinear(SceneFixture.at(pixels, 0, 0)[0]))
        .isCloseTo(1 / Math.PI, withinPercentage(3));
  }

  /** A quarter of the way, a cubic with level ends has come 5/32. */
  @ParameterizedTest
  @CsvSource({"LINEAR, 0.5", "STEP, 0", "CUBICSPLINE, 0.3125"})
  void anAnimationMovesANodeAndLoops(String interpolation, double x) {
    floats("SCALAR", 2, 0, 4);
    if (interpolation.equals("CUBICSPLINE")) {
      floats("VEC3", 6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0);
    } else {
      floats("VEC3", 2, 0, 0, 0, 2, 0, 0);
    }
    GraphTester tester =
        scenes.tester(
            DARK + ", " + FRONT, model(FAN, ONE, animation("translation", interpolation)) + GLOWS);
    expectRegion(region(tester.picture("it", "1s"), 0), 4, 3, x, 0);
    expectRegion(region(tester.picture("it", "5s"), 0), 4, 3, x, 0);
  }

  @Test
  void aRotationTurnsAtAnEvenRate() {
    floats("SCALAR", 2, 0, 4);
    floats("VEC4", 2, 0, 0, 0, 1, 0, 0, (float) Math.sin(1.4), (float) Math.cos(1.4));
    String mesh =
        model(
            FAN,
            "'nodes': [{'children': [1]}, {'mesh': 0, 'translation': [1.2, 0, 0], 'scale': [0.5, 0.5, 1]}]",
            animation("rotation", "LINEAR"));
    expectRegion(
        region(scenes.outline(mesh + ", 'time': 1" + GLOWS), 0),
        1,
        3,
        1.2 * Math.cos(0.7),
        1.2 * Math.sin(0.7));
    scenes.tester(DARK, mesh + GLOWS).verifyLaws("1s", "it");
  }

  private static String animation(String path, String interpolation) {
    return "'animations': [{'channels': [{'sampler': 0, 'target': {'node': 0, 'path': '"
        + path
        + "'}}], 'samplers': [{'input': 2, 'output': 3, 'interpolation': '"
        + interpolation
        + "'}]}]";
  }

  @Test
  void customPropertiesMakeShapesAndBodies() {
    String ball =
        "{'mesh': 0, 'translation': [0, 0.5, 0], 'extras': {'shape': 'Sphere', 'velocity': [0, 0, 2], 'restitution': 0, 'mine': [1]}}";
    String mesh =
        model(
            FAN,
            "'nodes': ["
                + ball
                + ", {'translation': [0, -1.5, 0], 'extras': {'shape': 'plane', 'static': 1}}]");
    GraphTester tester = scenes.tester(DARK + ", " + FRONT, mesh + GLOWS);
    expectRegion(region(tester.picture("it", "0s"), 0), Math.PI, 2, 0, 0.5);
    // Blender's Z is up.
    tester
        .at("0.2s")
        .expect("it.firstBody", 0, 0.5 + 0.4 - 9.81 * 0.02, 0)
        .within(1e-6)
        .at("3s")
        .expect("it.firstBody", 0, -0.5, 0)
        .within(0.002)
        .verify();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'nodes': [{'mesh': 1}]|nodes[0].mesh: 1 is out of range: the file has 1 meshes",
        "'nodes': [{'mesh': -1}]|nodes[0].mesh: -1 is out of range",
        "'nodes': [{'children': [1]}, {'children': [0]}]|the hierarchy has a cycle",
        "'nodes': [{'children': [0]}]|the hierarchy has a cycle",
        "'nodes': [{'children': [1]}, {'children': [2]}, {'children': [1]}]|node 1 is already a child of node 0",
        "'nodes': [{'scale': [1, 1]}]|nodes[0].scale: expected 3 numbers, not 2",
        "'nodes': {}|nodes: expected a list",
        "'nodes': [{'extras': {'shape': 'shpere'}}]|did you mean \"sphere\"",
        "'nodes': [{'extras': {'mass': 0}}]|nodes[0].extras.mass: 0 is out of range",
        "'extensionsRequired': ['KHR_draco_mesh_compression']|requires the extension KHR_draco_mesh_compression",
        "'nodes': [|the model is not JSON"
      })
  void aMistakeIsNamedAtItsLine(String member, String error) {
    assertThat(scenes.problems(model(FAN, member) + "}")).startsWith("a.gltf:6:").contains(error);
  }

  @Test
  void whatReachesPastItsDataIsRefused() {
    accessor(view("", into -> into.put(new byte[] {0, 1, 4})), 5121, "SCALAR", 3, "");
    accessor(0, 5126, "VEC3", 6, "");
    accessors.add("{'componentType': 5126, 'type': 'VEC3', 'count': 2000000000}");
    assertThat(
            scenes.problems(
                model(primitive("'attributes': {'POSITION': 0}, 'indices': 2"), ONE) + "}"))
        .contains("accessors[2]: the index 4 is out of range");
    assertThat(scenes.problems(model(primitive("'attributes': {'POSITION': 3}"), ONE) + "}"))
        .contains("accessors[3]: it is out of range: it needs 72 bytes");
    assertThat(scenes.problems(model(primitive("'attributes': {'POSITION': 4}"), ONE) + "}"))
        .contains("past the limit of 1 GiB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://127.0.0.1:1/a.bin", "//127.0.0.1/share/a.bin"})
  void nothingIsFetchedFromTheNetwork(String uri) {
    scenes.write("a.bin", bytes());
    assertThat(scenes.problems(scenes.mesh("a.gltf", json("'uri': '" + uri + "'", FAN, ONE)) + "}"))
        .startsWith("a.gltf:2:")
        .contains("nothing is fetched");
  }

  @Test
  void aDamagedGlbIsReadOrRefusedButNeverCrashes() {
    byte[] whole = glb();
    scenes.write("cut.glb", Arrays.copyOf(whole, whole.length - 9));
    assertThat(scenes.problems("{'type': 'mesh', 'file': 'cut.glb'}"))
        .startsWith("cut.glb: the file is cut short");
    Random random = new Random(6);
    for (int i = 0; i < 300; i++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(i < 40 ? 20 : 560)] =
          (byte) (i % 2 == 0 ? random.nextInt(256) : '0' + random.nextInt(10));
      scenes.write("bad.glb", damaged);
      Graph graph =
          GraphFile.parse(
              PictureGraphs.jsonOfNodes(
                  8, 8, "'it': {'type': 'solid'}, 'model': {'type': 'mesh', 'file': 'bad.glb'}"),
              "test.json",
              scenes.folder());
      assertThat(Program.check(graph, NodeTypes.installed()))
          .allSatisfy(problem -> assertThat(problem.position().file()).endsWith("bad.glb"));
    }
  }
}
