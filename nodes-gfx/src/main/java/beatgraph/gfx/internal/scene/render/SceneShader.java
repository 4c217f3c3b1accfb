package beatgraph.gfx.internal.scene.render;

import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL11C.glDrawArrays;
import static org.lwjgl.opengl.GL11C.glViewport;
import static org.lwjgl.opengl.GL13C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL13C.glActiveTexture;
import static org.lwjgl.opengl.GL20C.glDeleteProgram;
import static org.lwjgl.opengl.GL20C.glGetUniformLocation;
import static org.lwjgl.opengl.GL20C.glUniform1i;
import static org.lwjgl.opengl.GL20C.glUniform2f;
import static org.lwjgl.opengl.GL20C.glUniform4f;
import static org.lwjgl.opengl.GL20C.glUniformMatrix4fv;
import static org.lwjgl.opengl.GL20C.glUseProgram;
import static org.lwjgl.opengl.GL30C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindSampler;

import beatgraph.core.internal.text.Messages;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.glsl.ShaderLibrary;
import beatgraph.gfx.internal.pipeline.FusedProgram;
import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** A compiled shader of the 3D renderer. Each has the uniform block of {@link FrameUniforms}. */
final class SceneShader implements CustomRenderer.GpuResource {
  /** The samplers, named as in the GLSL. Each one's ordinal is its texture unit. */
  enum TextureUnit {
    GEOMETRY,
    SOURCE,
    BASES,
    NORMALS,
    GLOWS,
    SHADES,
    COLOR_MAP,
    EMISSION_MAP,
    FINISH_MAP,
    NORMAL_MAP,
    BUMP_MAP,
    HEIGHT_MAP;

    /** Binds a texture and a sampler object. With sampler 0, the texture's own settings apply. */
    void bind(int texture, int sampler) {
      glActiveTexture(GL_TEXTURE0 + ordinal());
      glBindTexture(GL_TEXTURE_2D, texture);
      glBindSampler(ordinal(), sampler);
    }
  }

  /**
   * The source of a shader, whose two stages are told apart by {@code VERTEX}.
   *
   * @param macros each is a name, perhaps with a value
   * @param resources joined in this order, after {@code common.glsl}
   * @param field if given, is inserted before the last resource
   */
  record SceneShaderKey(List<String> macros, List<String> resources, @Nullable GlslSource field)
      implements CustomRenderer.ResourceKey<SceneShader> {
    static SceneShaderKey of(String resource, String... macros) {
      return new SceneShaderKey(List.of(macros), List.of(resource), null);
    }

    /** Returns the key of a full-screen shader, for a resource that has no vertex stage. */
    static SceneShaderKey fullScreen(String resource, String... macros) {
      return new SceneShaderKey(List.of(macros), List.of("cover.glsl", resource), null);
    }

    @Override
    public SceneShader make() {
      List<GlslSource> parts =
          new ArrayList<>(List.of(GlslSource.ofResource(SceneShader.class, "common.glsl")));
      resources.forEach(name -> parts.add(GlslSource.ofResource(SceneShader.class, name)));
      if (field != null) {
        parts.add(parts.size() - 1, fragmentOnly(field));
      }
      GlslSource body = ShaderLibrary.link(GlslSource.join(parts), Set.of());
      return new SceneShader(FusedProgram.link(stage(body, "#define VERTEX\n"), stage(body, "")));
    }

    private GlslSource fragmentOnly(GlslSource code) {
      return GlslSource.join(List.of(generated("#ifndef VERTEX"), code, generated("#endif")));
    }

    private GlslSource stage(GlslSource body, String macro) {
      String head =
          macros.stream().map(each -> "#define " + each + "\n").collect(Collectors.joining());
      return GlslSource.join(List.of(generated("#version 330 core\n" + macro + head), body));
    }

    private GlslSource generated(String text) {
      return GlslSource.generated(text, resources.get(resources.size() - 1));
    }
  }

  private final int handle;
  private final Map<String, Integer> locations = new HashMap<>();
  private final float[] matrix = new float[16];

  private SceneShader(int handle) {
    this.handle = handle;
    glUseProgram(handle);
    for (TextureUnit unit : TextureUnit.values()) {
      glUniform1i(glGetUniformLocation(handle, Messages.camelCase(unit)), unit.ordinal());
    }
  }

  SceneShader use() {
    glUseProgram(handle);
    return this;
  }

  /** Returns a uniform's location. */
  int location(String name) {
    Integer known = locations.get(name);
    if (known == null) {
      known = glGetUniformLocation(handle, name);
      locations.put(name, known);
    }
    return known;
  }

  void set(String name, Matrix4d value) {
    glUniformMatrix4fv(location(name), false, value.get(matrix));
  }

  void set(String name, double x, double y, double z, double w) {
    glUniform4f(location(name), (float) x, (float) y, (float) z, (float) w);
  }

  /** Draws the triangle that covers the viewport. */
  void drawFullScreen() {
    glUseProgram(handle);
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }

  /** Fills a framebuffer of a size other than the scene's. */
  void fill(int framebuffer, int width, int height) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, width, height);
    glUniform2f(use().location("size"), (float) width, (float) height);
    drawFullScreen();
  }

  @Override
  public void delete() {
    glDeleteProgram(handle);
  }
}
