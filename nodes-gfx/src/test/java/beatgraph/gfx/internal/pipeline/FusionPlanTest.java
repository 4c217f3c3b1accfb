package beatgraph.gfx.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL11C.glGetError;

import beatgraph.core.node.Painter;
import beatgraph.core.run.Engine;
import beatgraph.gfx.PictureGraphs;
import beatgraph.gfx.internal.device.GlContext;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FusionPlanTest {
  private static final int SIDE = 48;
  private static final String FADE = "{'type': 'fade', 'amount': '= t / 10', 'color': [1, 0, 1]}";
  private static final String DEMO =
      """
      {'type': 'chain', 'in': {'type': 'heptagon', 'intensity': '= fract(t)'}, 'effects': [
        {'type': 'blur', 'strength': '= 30 * max(0, sin(9 * t))'},
        {'type': 'chroma'},
        {'type': 'flash', 'intensity': '= sin(5 * t)'}]}""";

  private final PipelinePainter painter = PipelinePainter.open(GlContext.offScreen(), SIDE, SIDE);
  private PictureGraphs graphs;
  private String ramp;

  @BeforeEach
  void open(@TempDir Path folder) {
    graphs = new PictureGraphs(folder);
    ramp = graphs.shader("ramp.glsl", PictureGraphs.RAMP) + "}";
  }

  @AfterEach
  void close() {
    assertThat(glGetError()).isZero();
    painter.close();
  }

  private Engine engine(String node) {
    return graphs.engine(PictureGraphs.json(SIDE, SIDE, node));
  }

  private static String chain(String in, List<String> effects) {
    return "{'type': 'chain', 'in': " + in + ", 'effects': [" + String.join(",", effects) + "]}";
  }

  private float[] draw(Engine engine, double seconds) {
    float[] rgba = new float[4 * SIDE * SIDE];
    engine.seek(seconds);
    painter.read(engine.picture(), rgba);
    return rgba;
  }

  private long drawCalls(Engine engine, double seconds) {
    long before = painter.counts().drawCalls();
    draw(engine, seconds);
    return painter.counts().drawCalls() - before;
  }

  @Test
  void fusedAndUnfusedEffectsAgree() {
    List<String> effects =
        List.of(
            FADE,
            "{'type': 'heptagon'}",
            "{'type': 'flash'}",
            "{'type': 'solid', 'intensity': 0.2}",
            FADE,
            "{'type': 'heptagon', 'size': 0.1}");
    String copy =
        graphs.shader(
                "copy.glsl",
                "uniform sampler2D source; out vec4 c; void main() { c = texelFetch(source, ivec2(gl_FragCoord.xy), 0); }")
            + "}";
    Engine fused = engine(chain(ramp, effects));
    Engine unfused =
        engine(chain(ramp, effects.stream().map(effect -> effect + "," + copy).toList()));
    assertThat(drawCalls(fused, 0.5)).isEqualTo(2);
    assertThat(drawCalls(unfused, 0.5)).isEqualTo(13);
    assertThat(draw(fused, 0.7)).containsExactly(draw(unfused, 0.7), within(3e-3f));
  }

  @Test
  void aStillPictureIsDrawnOnce() {
    String still =
        "{'type': 'blur', 'strength': 8, 'in': "
            + graphs.pattern("still.glsl", "vec4(uv, 0, 1)")
            + "}";
    Engine engine = engine(chain(still, List.of(FADE)));
    assertThat(DoubleStream.of(0, 1, 2, 2).mapToLong(time -> drawCalls(engine, time)))
        .containsExactly(4L, 1L, 1L, 0L);
  }

  @Test
  void aWiredPictureIsKeptWhileItStandsStill() {
    Engine engine = engine(chain(ramp.replace("}", ", 'time': '= floor(t)'}"), List.of(FADE)));
    draw(engine, 0);
    draw(engine, 0.1);
    assertThat(drawCalls(engine, 0.2)).isEqualTo(1);
    assertThat(draw(engine, 1)[2]).isCloseTo(1, within(2e-3f));
  }

  @Test
  void aPictureWithTwoReadersIsDrawnOnce() {
    String sum =
        graphs.shader(
            "sum.glsl",
            "uniform sampler2D a, b; in vec2 uv; out vec4 c; void main() { c = texture(a, uv) + texture(b, uv); }");
    String reader = "{'type': 'fade', 'in': '@shared'}";
    Engine engine =
        graphs.engine(
            PictureGraphs.jsonOfNodes(
                SIDE,
                SIDE,
                "'shared': {'type': 'heptagon'}, 'it': "
                    + sum
                    + ", 'a': "
                    + reader
                    + ", 'b': "
                    + reader
                    + "}"));
    assertThat(drawCalls(engine, 1)).isEqualTo(4);
  }

  @Test
  void targetsAreReusedEvenWhereEachEffectHasASideInput() {
    String mix =
        graphs.shader(
            "mix.glsl",
            "uniform sampler2D side, source; in vec2 uv; out vec4 c; void main() { c = texture(side, uv) * texture(source, uv); }");
    draw(engine(chain(ramp, Collections.nCopies(200, mix + ", 'side': " + ramp + "}"))), 1);
    assertThat(painter.counts().targets()).isEqualTo(3);
  }

  @Test
  void aChainOfAHundredThousandEffectsDraws() {
    String[] idle = {"{'type': 'fade'}", "{'type': 'solid', 'intensity': 0}"};
    List<String> effects = new ArrayList<>(Collections.nCopies(99_000, idle[0]));
    // In random order, each run of these would need a shader of its own.
    new Random(1).ints(1000, 0, idle.length).forEach(i -> effects.add(idle[i]));
    effects.set(50_000, "{'type': 'fade', 'amount': 0.5}");
    Engine engine = engine(chain("{'type': 'solid', 'color': [1, 0.5, 0]}", effects));
    try (PipelinePainter tiny = PipelinePainter.open(GlContext.offScreen(), 1, 1)) {
      float[] rgba = new float[4];
      tiny.read(engine.picture(), rgba);
      assertThat(rgba).containsExactly(0.5f, 0.25f, 0, 1);
      assertThat(tiny.counts().programs()).isLessThan(16);
      assertThat(tiny.counts().targets()).isEqualTo(2);
    }
    draw(engine(ramp), 0);
  }

  @Test
  void theSameTimeGivesTheSamePixelsWhateverCameBefore() {
    String holes =
        graphs.shader(
                "holes.glsl",
                "uniform sampler2D source; in vec2 uv; out vec4 c; void main() { if (uv.x < 0.3) discard; c = texture(source, uv); }")
            + "}";
    String node = chain(DEMO, List.of(holes));
    Engine played = engine(node);
    for (double time : new Random(2).doubles(12, 0, 3).toArray()) {
      float[] afterOthers = draw(played, time);
      assertThat(afterOthers)
          .isEqualTo(graphs.tester(SIDE, SIDE, node).picture("it", time + "s").values());
    }
    draw(played, 0);
  }

  @Test
  void editsReuseProgramsAndFreeWhatIsNoLongerUsed() throws IOException {
    PipelineRenderer.RenderCounts early = null;
    for (int edit = 0; edit < 8; edit++) {
      int blue = edit;
      graphs.image("a.png", 2, 2, (x, y) -> 0xFF000000 + blue);
      String json =
          PictureGraphs.json(
              SIDE,
              SIDE,
              "{'type': 'image', 'file': 'a.png', 'in': "
                  + graphs.pattern("a.glsl", "vec4(" + edit + ")")
                  + "}");
      beatgraph.core.run.Program program = graphs.compile(json);
      assertThat(painter.prepare(program.pictures())).isEmpty();
      assertThat(draw(Engine.of(program).video().open(), 0)[2])
          .isCloseTo(edit / 255f, within(1e-3f));
      early = edit == 1 ? painter.counts() : early;
    }
    assertThat(painter.counts())
        .usingRecursiveComparison()
        .ignoringFields("drawCalls")
        .isEqualTo(early);
  }

  @Test
  void steadyFramesAllocateNothing() throws IOException {
    graphs.image("a.png", 2, 2, (x, y) -> 0x80808080);
    Engine engine = engine(chain(DEMO, List.of("{'type': 'image', 'file': 'a.png'}", FADE, ramp)));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    ByteBuffer bytes = ByteBuffer.allocateDirect(4 * SIDE * SIDE);
    long least = Long.MAX_VALUE;
    // The JVM itself allocates now and then, as it compiles, so the quietest round counts.
    for (int round = 0; round < 5; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int frame = 0; frame < 60; frame++) {
        engine.follow(round + frame / 60.0);
        painter.readBytes(engine.picture(), bytes, true);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  @Test
  void noCutCompilesAShader() {
    beatgraph.core.run.Program compiled =
        graphs.compile(
            PictureGraphs.json(
                SIDE,
                SIDE,
                """
   {'type': 'timeline', 'sequences': [{'clips': [
     {'effect': {'type': 'ellipse'}, 'start': 1, 'end': 5},
     {'effect': {'type': 'blur', 'strength': '= 50 * fract(t)'}, 'start': 2, 'end': 4},
     {'effect': {'type': 'theme'}, 'start': 1.5, 'end': 6},
     {'effect': {'type': 'feedback'}, 'start': 3, 'end': 3.1},
     {'effect': {'type': 'flash'}, 'start': 3, 'end': 7}]}]}"""));
    assertThat(painter.prepare(compiled.pictures())).isEmpty();
    int programs = painter.counts().programs();
    Engine engine = Engine.of(compiled).video().open();

    for (int step = 0; step < 32; step++) {
      draw(engine, step / 4.0);
      assertThat(painter.counts().programs()).isEqualTo(programs);
    }
    assertThat(drawCalls(engine, 4.5))
        .as("the ellipse, the theme and the flash as one, over the backdrop")
        .isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"noiseTexture", "periodicNoise", "grid", "gradient", "fractal", "sky", "text"})
  void aStillTextureIsDrawnOnce(String type) {
    Engine engine = engine("{'type': 'distort', 'in': {'type': '" + type + "'}}");
    draw(engine, 0);
    draw(engine, 0.5);

    assertThat(drawCalls(engine, 1)).isEqualTo(1);
  }

  @Test
  void aShaderThatDoesNotCompileIsTransparent() {
    Engine engine = engine(graphs.pattern("bad.glsl", "oops"));

    assertThat(draw(engine, 0)).containsOnly(0);
  }

  @Test
  void paintersOfTwoSizesTakeTurnsOnOneThread() {
    Engine engine = engine(ramp);
    float[] small = new float[8];
    try (Painter other = Painter.open(2, 1)) {
      for (double time : new double[] {0.25, 0.5}) {
        assertThat(draw(engine, time))
            .startsWith(new float[] {0.5f / SIDE, 1 - 0.5f / SIDE, (float) time}, within(1e-3f));
        other.read(engine.picture(), small);
        assertThat(small).startsWith(0.25f, 0.5f, (float) time);
      }
    }
    assertThat(draw(engine, 1)[2]).isEqualTo(1);
  }
}
