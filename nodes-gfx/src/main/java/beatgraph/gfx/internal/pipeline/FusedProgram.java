package beatgraph.gfx.internal.pipeline;

import static org.lwjgl.opengl.GL11C.GL_BLEND;
import static org.lwjgl.opengl.GL11C.GL_ONE;
import static org.lwjgl.opengl.GL11C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11C.GL_TRUE;
import static org.lwjgl.opengl.GL11C.glBlendFunc;
import static org.lwjgl.opengl.GL11C.glDisable;
import static org.lwjgl.opengl.GL11C.glDrawArrays;
import static org.lwjgl.opengl.GL11C.glEnable;
import static org.lwjgl.opengl.GL14C.GL_FUNC_ADD;
import static org.lwjgl.opengl.GL14C.GL_MAX;
import static org.lwjgl.opengl.GL20C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL20C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL20C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL20C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL20C.glAttachShader;
import static org.lwjgl.opengl.GL20C.glBlendEquationSeparate;
import static org.lwjgl.opengl.GL20C.glCompileShader;
import static org.lwjgl.opengl.GL20C.glCreateProgram;
import static org.lwjgl.opengl.GL20C.glCreateShader;
import static org.lwjgl.opengl.GL20C.glDeleteProgram;
import static org.lwjgl.opengl.GL20C.glDeleteShader;
import static org.lwjgl.opengl.GL20C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL20C.glGetProgrami;
import static org.lwjgl.opengl.GL20C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL20C.glGetShaderi;
import static org.lwjgl.opengl.GL20C.glGetUniformLocation;
import static org.lwjgl.opengl.GL20C.glLinkProgram;
import static org.lwjgl.opengl.GL20C.glShaderSource;
import static org.lwjgl.opengl.GL20C.glUniform1f;
import static org.lwjgl.opengl.GL20C.glUniform1i;
import static org.lwjgl.opengl.GL20C.glUniform2f;
import static org.lwjgl.opengl.GL20C.glUniform3f;
import static org.lwjgl.opengl.GL20C.glUniform4f;
import static org.lwjgl.opengl.GL20C.glUseProgram;
import static org.lwjgl.opengl.GL21C.glUniformMatrix3x2fv;

import beatgraph.core.graph.GraphException;
import beatgraph.core.math.Maths;
import beatgraph.gfx.internal.device.ShaderCompileLog;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.pipeline.pass.StandaloneShader;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import org.jspecify.annotations.Nullable;

/**
 * The GL program for a {@link FusedShaderKey}. Its uniforms are set in the key's order. Texture
 * unit 0 holds the picture below, and the samplers follow in order.
 */
public final class FusedProgram {

  private final int handle;
  private final @Nullable StandaloneShader standalone;
  private final Uniform.UniformType[] types;
  private final int[] locations;
  private boolean hasDrawn;
  private final float[] floats = new float[Uniform.UniformType.MAT3X2.size()];

  /**
   * Compiles the program for frames of one size.
   *
   * @throws GraphException with the compiler's errors
   */
  FusedProgram(FusedShaderKey key, int width, int height) {
    FusedShaderSource text = new FusedShaderSource(key);
    standalone = key.stages().get(0).code() instanceof StandaloneShader code ? code : null;
    handle = link(text.vertex, text.fragment);
    glUseProgram(handle);
    if (standalone == null) {
      glUniform2f(glGetUniformLocation(handle, "resolution"), (float) width, (float) height);
    }
    types =
        key.stages().stream()
            .flatMap(stage -> stage.uniforms().stream())
            .map(FusedShaderKey.UniformDeclaration::type)
            .toArray(Uniform.UniformType[]::new);
    locations = new int[types.length];
    int uniform = 0;
    int unit = 1;
    for (int i = 0; i < key.stages().size(); i++) {
      for (FusedShaderKey.UniformDeclaration variable : key.stages().get(i).uniforms()) {
        locations[uniform++] = glGetUniformLocation(handle, text.nameOf(i, variable.name()));
      }
      for (String sampler : key.stages().get(i).samplers()) {
        glUniform1i(glGetUniformLocation(handle, text.nameOf(i, sampler)), unit++);
      }
    }
  }

  /**
   * Returns the handle of a new program.
   *
   * @throws GraphException with the compiler's errors
   */
  public static int link(GlslSource vertex, GlslSource fragment) {
    int program = glCreateProgram();
    GlslSource blamed = fragment;
    String log = attach(program, GL_FRAGMENT_SHADER, blamed.text());
    String vertexLog = attach(program, GL_VERTEX_SHADER, vertex.text());
    if (log == null && vertexLog != null) {
      blamed = vertex;
      log = vertexLog;
    }
    if (log == null) {
      glLinkProgram(program);
      log = glGetProgrami(program, GL_LINK_STATUS) == GL_TRUE ? null : glGetProgramInfoLog(program);
    }
    if (log != null) {
      glDeleteProgram(program);
      throw new GraphException(ShaderCompileLog.problems(log, blamed));
    }
    return program;
  }

  /** Returns the log if the source does not compile. */
  private static @Nullable String attach(int program, int kind, String source) {
    int shader = glCreateShader(kind);
    glShaderSource(shader, source);
    glCompileShader(shader);
    String log =
        glGetShaderi(shader, GL_COMPILE_STATUS) == GL_TRUE ? null : glGetShaderInfoLog(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
    return log;
  }

  /** Fills the viewport or draws quads, with these values for the uniforms. */
  void draw(double[] values, int quads) {
    glUseProgram(handle);
    hasDrawn = true;
    int at = 0;
    for (int i = 0; i < types.length; i++) {
      set(locations[i], types[i], values, at);
      at += types[i].size();
    }
    if (standalone == null || standalone.vertex() == null) {
      glDrawArrays(GL_TRIANGLES, 0, 3);
      return;
    }
    if (standalone.blending() != StandaloneShader.QuadBlending.REPLACE) {
      glEnable(GL_BLEND);
      glBlendFunc(GL_ONE, GL_ONE);
      glBlendEquationSeparate(
          standalone.blending() == StandaloneShader.QuadBlending.ADD ? GL_FUNC_ADD : GL_MAX,
          GL_FUNC_ADD);
    }
    glDrawArrays(GL_TRIANGLES, 0, 6 * quads);
    glDisable(GL_BLEND);
  }

  private void set(int location, Uniform.UniformType type, double[] values, int at) {
    for (int i = 0; i < type.size(); i++) {
      floats[i] = (float) Maths.clamp(values[at + i], -Float.MAX_VALUE, Float.MAX_VALUE);
    }
    switch (type) {
      case FLOAT -> glUniform1f(location, floats[0]);
      case INT, BOOL -> glUniform1i(location, (int) values[at]);
      case VEC2 -> glUniform2f(location, floats[0], floats[1]);
      case VEC3 -> glUniform3f(location, floats[0], floats[1], floats[2]);
      case VEC4 -> glUniform4f(location, floats[0], floats[1], floats[2], floats[3]);
      case MAT3X2 -> glUniformMatrix3x2fv(location, false, floats);
    }
  }

  boolean hasDrawn() {
    return hasDrawn;
  }

  void delete() {
    glDeleteProgram(handle);
  }
}
