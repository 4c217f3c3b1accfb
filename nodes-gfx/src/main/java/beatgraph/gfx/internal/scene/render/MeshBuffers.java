package beatgraph.gfx.internal.scene.render;

import static org.lwjgl.opengl.GL11C.GL_FLOAT;
import static org.lwjgl.opengl.GL11C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL11C.glGetError;
import static org.lwjgl.opengl.GL11C.glGetInteger;
import static org.lwjgl.opengl.GL15C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL15C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL15C.glBindBuffer;
import static org.lwjgl.opengl.GL15C.glBufferData;
import static org.lwjgl.opengl.GL15C.glDeleteBuffers;
import static org.lwjgl.opengl.GL15C.glGenBuffers;
import static org.lwjgl.opengl.GL20C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL20C.glVertexAttribPointer;
import static org.lwjgl.opengl.GL30C.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.GL30C.glBindVertexArray;
import static org.lwjgl.opengl.GL30C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL30C.glGenVertexArrays;
import static org.lwjgl.opengl.GL31C.glDrawElementsInstanced;

import beatgraph.core.graph.GraphException;
import beatgraph.gfx.internal.device.GlContext;
import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import beatgraph.gfx.internal.scene.graph.TriangleMesh;

/** A mesh's vertex and index buffers on the GPU. */
final class MeshBuffers implements CustomRenderer.GpuResource {
  record MeshBuffersKey(TriangleMesh geometry, FrameUploader uploader)
      implements CustomRenderer.ResourceKey<MeshBuffers> {
    @Override
    public MeshBuffers make() {
      return new MeshBuffers(geometry, uploader);
    }
  }

  private final int array = glGenVertexArrays();
  private final int[] buffers = new int[2];
  private final int indexCount;

  private MeshBuffers(TriangleMesh geometry, FrameUploader uploader) {
    indexCount = geometry.indices.length;
    int before = glGetInteger(GL_VERTEX_ARRAY_BINDING);
    glBindVertexArray(array);
    glGenBuffers(buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, geometry.vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, geometry.indices, GL_STATIC_DRAW);
    int[] starts = {
      0, TriangleMesh.NORMAL, TriangleMesh.UV, TriangleMesh.COLOR, TriangleMesh.STRIDE
    };
    for (int i = 0; i < starts.length - 1; i++) {
      glEnableVertexAttribArray(i);
      glVertexAttribPointer(
          i,
          starts[i + 1] - starts[i],
          GL_FLOAT,
          false,
          TriangleMesh.STRIDE * Float.BYTES,
          (long) starts[i] * Float.BYTES);
    }
    uploader.attachInstances();
    glBindVertexArray(before);
    if (glGetError() != GL_NO_ERROR) {
      delete();
      throw new GraphException(
          GlContext.DEVICE,
          "the device has no room for a mesh of " + indexCount / 3 + " triangles");
    }
  }

  void draw(int instances) {
    glBindVertexArray(array);
    glDrawElementsInstanced(GL_TRIANGLES, indexCount, GL_UNSIGNED_INT, 0L, instances);
  }

  @Override
  public void delete() {
    glDeleteVertexArrays(array);
    glDeleteBuffers(buffers);
  }
}
