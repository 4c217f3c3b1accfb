package beatgraph.bench.pictures;

import beatgraph.bench.measure.ShortBenchmark;
import beatgraph.gfx.paint.GlPainter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lwjgl.opengl.GL33C;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The heavy shader with nothing but OpenGL: one triangle, straight into eight bits. */
@SuppressWarnings("NullAway.Init") // JMH sets it up.
public class BareLoop extends ShortBenchmark {
  private static final String VERTEX =
      """
      #version 330 core
      out vec2 uv;
      void main() {
        uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
        gl_Position = vec4(uv * 2.0 - 1.0, 0.0, 1.0);
      }
      """;

  private final ByteBuffer pixels = PictureBenchmarks.newFrame();

  /** Serves only to make a context with no display. */
  private GlPainter context;

  private int time;
  private long frame;

  @Setup
  public void open() throws IOException {
    context = GlPainter.open(1, 1);
    int target = GL33C.glGenRenderbuffers();
    GL33C.glBindRenderbuffer(GL33C.GL_RENDERBUFFER, target);
    GL33C.glRenderbufferStorage(
        GL33C.GL_RENDERBUFFER, GL33C.GL_RGBA8, PictureBenchmarks.WIDTH, PictureBenchmarks.HEIGHT);
    GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, GL33C.glGenFramebuffers());
    GL33C.glFramebufferRenderbuffer(
        GL33C.GL_FRAMEBUFFER, GL33C.GL_COLOR_ATTACHMENT0, GL33C.GL_RENDERBUFFER, target);
    GL33C.glViewport(0, 0, PictureBenchmarks.WIDTH, PictureBenchmarks.HEIGHT);
    int program = GL33C.glCreateProgram();
    attach(program, GL33C.GL_VERTEX_SHADER, VERTEX);
    attach(
        program,
        GL33C.GL_FRAGMENT_SHADER,
        Files.readString(Path.of("bench", PictureBenchmarks.HEAVY_SHADER)));
    GL33C.glLinkProgram(program);
    if (GL33C.glGetProgrami(program, GL33C.GL_LINK_STATUS) == 0) {
      throw new IOException(GL33C.glGetProgramInfoLog(program));
    }
    GL33C.glUseProgram(program);
    time = GL33C.glGetUniformLocation(program, "time");
    frame();
  }

  private static void attach(int program, int kind, String source) {
    int shader = GL33C.glCreateShader(kind);
    GL33C.glShaderSource(shader, source);
    GL33C.glCompileShader(shader);
    GL33C.glAttachShader(program, shader);
  }

  @Benchmark
  public void frame() {
    GL33C.glUniform1f(time, frame++ / 60f);
    GL33C.glDrawArrays(GL33C.GL_TRIANGLES, 0, 3);
    GL33C.glReadPixels(
        0,
        0,
        PictureBenchmarks.WIDTH,
        PictureBenchmarks.HEIGHT,
        GL33C.GL_RGBA,
        GL33C.GL_UNSIGNED_BYTE,
        pixels);
  }

  @TearDown
  public void close() {
    context.close();
  }
}
