package beatgraph.gfx.internal.scene.render;

import static org.lwjgl.opengl.GL11C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL11C.GL_FLOAT;
import static org.lwjgl.opengl.GL11C.GL_FRONT;
import static org.lwjgl.opengl.GL11C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL11C.GL_REPEAT;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL11C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11C.glCullFace;
import static org.lwjgl.opengl.GL11C.glDisable;
import static org.lwjgl.opengl.GL11C.glEnable;
import static org.lwjgl.opengl.GL11C.glGetInteger;
import static org.lwjgl.opengl.GL12C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL15C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15C.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL15C.glBindBuffer;
import static org.lwjgl.opengl.GL15C.glBufferData;
import static org.lwjgl.opengl.GL15C.glDeleteBuffers;
import static org.lwjgl.opengl.GL15C.glGenBuffers;
import static org.lwjgl.opengl.GL20C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL20C.glVertexAttribPointer;
import static org.lwjgl.opengl.GL30C.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.GL30C.glBindBufferBase;
import static org.lwjgl.opengl.GL30C.glBindVertexArray;
import static org.lwjgl.opengl.GL30C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL30C.glGenVertexArrays;
import static org.lwjgl.opengl.GL31C.GL_UNIFORM_BUFFER;
import static org.lwjgl.opengl.GL31C.glDrawArraysInstanced;
import static org.lwjgl.opengl.GL33C.glDeleteSamplers;
import static org.lwjgl.opengl.GL33C.glGenSamplers;
import static org.lwjgl.opengl.GL33C.glSamplerParameteri;
import static org.lwjgl.opengl.GL33C.glVertexAttribDivisor;

import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;

/** The buffers that stream a frame's instances and uniforms to the GPU, and the sampler objects. */
final class FrameUploader implements CustomRenderer.GpuResource {
  static final CustomRenderer.ResourceKey<FrameUploader> KEY = FrameUploader::new;

  /** The {@code vec4} attributes of one instance, which follow a mesh's four vertex attributes. */
  static final int INSTANCE_ROWS = 12;

  private static final int FIRST_ATTRIBUTE = 4;

  /** For shaders that make their own vertices. */
  final int emptyArray = glGenVertexArrays();

  /** For those that make a cube for each instance. */
  final int cubeArray = glGenVertexArrays();

  /** For lines: a position and a colour at each end. */
  final int lineArray = glGenVertexArrays();

  final int repeatSampler = sampler(GL_REPEAT, GL_REPEAT);
  final int clampSampler = sampler(GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE);
  final int panoramaSampler = sampler(GL_REPEAT, GL_CLAMP_TO_EDGE);

  private final int stream = glGenBuffers();
  private final int block = glGenBuffers();
  private FloatBuffer staged = BufferUtils.createFloatBuffer(1 << 12);

  private FrameUploader() {
    int before = glGetInteger(GL_VERTEX_ARRAY_BINDING);
    glBindVertexArray(cubeArray);
    attachInstances();
    glBindVertexArray(lineArray);
    for (int i = 0; i < 2; i++) {
      glEnableVertexAttribArray(i);
      glVertexAttribPointer(i, 3, GL_FLOAT, false, 8 * Float.BYTES, 4L * i * Float.BYTES);
    }
    glBindVertexArray(before);
  }

  private static int sampler(int across, int up) {
    int sampler = glGenSamplers();
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, across);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, up);
    return sampler;
  }

  /** Makes the bound vertex array read its instance attributes from this buffer. */
  void attachInstances() {
    glBindBuffer(GL_ARRAY_BUFFER, stream);
    for (int i = 0; i < INSTANCE_ROWS; i++) {
      int attribute = FIRST_ATTRIBUTE + i;
      glEnableVertexAttribArray(attribute);
      glVertexAttribPointer(
          attribute, 4, GL_FLOAT, false, 4 * INSTANCE_ROWS * Float.BYTES, 4L * i * Float.BYTES);
      glVertexAttribDivisor(attribute, 1);
    }
  }

  /** Makes sure that {@link #start} has room for this many {@code vec4}s. */
  void reserve(int rows) {
    if (staged.capacity() < 4 * rows) {
      staged = BufferUtils.createFloatBuffer(4 * rows);
    }
  }

  /** Returns an empty buffer to write into. */
  FloatBuffer start() {
    return staged.clear();
  }

  /** Uploads what was written, as instances or lines. */
  void uploadVertices() {
    glBindBuffer(GL_ARRAY_BUFFER, stream);
    glBufferData(GL_ARRAY_BUFFER, staged.flip(), GL_STREAM_DRAW);
  }

  /**
   * Draws the back faces of a box for each instance. They stay visible with the camera inside it.
   */
  void drawBoxes(int instances) {
    glEnable(GL_CULL_FACE);
    glCullFace(GL_FRONT);
    glBindVertexArray(cubeArray);
    glDrawArraysInstanced(GL_TRIANGLES, 0, 36, instances);
    glBindVertexArray(emptyArray);
    glDisable(GL_CULL_FACE);
  }

  /** Uploads what was written, as the uniform block that every shader reads. */
  void uploadUniforms() {
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, block);
    glBufferData(GL_UNIFORM_BUFFER, staged.flip(), GL_STREAM_DRAW);
  }

  @Override
  public void delete() {
    glDeleteVertexArrays(new int[] {emptyArray, cubeArray, lineArray});
    glDeleteSamplers(new int[] {repeatSampler, clampSampler, panoramaSampler});
    glDeleteBuffers(new int[] {stream, block});
  }
}
