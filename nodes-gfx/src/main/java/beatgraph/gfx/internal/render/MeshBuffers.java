package beatgraph.gfx.internal.render;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glDrawElementsInstanced;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glGetError;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import beatgraph.core.graph.GraphException;
import beatgraph.gfx.internal.device.Context;
import beatgraph.gfx.internal.pass.Routine;
import beatgraph.gfx.internal.world.Geometry;

/** The device's copy of a mesh's triangles. */
final class MeshBuffers implements Routine.Tool {
  record Of(Geometry geometry, Feed feed) implements Routine.Need<MeshBuffers> {
    @Override
    public MeshBuffers make() {
      return new MeshBuffers(geometry, feed);
    }
  }

  private final int array = glGenVertexArrays();
  private final int[] buffers = new int[2];
  private final int corners;

  private MeshBuffers(Geometry geometry, Feed feed) {
    corners = geometry.indices.length;
    int before = glGetInteger(GL_VERTEX_ARRAY_BINDING);
    glBindVertexArray(array);
    glGenBuffers(buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, geometry.vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, geometry.indices, GL_STATIC_DRAW);
    int[] starts = {0, Geometry.NORMAL, Geometry.UV, Geometry.COLOR, Geometry.STRIDE};
    for (int i = 0; i < starts.length - 1; i++) {
      glEnableVertexAttribArray(i);
      glVertexAttribPointer(
          i, starts[i + 1] - starts[i], GL_FLOAT, false, Geometry.STRIDE * Float.BYTES, (long) starts[i] * Float.BYTES);
    }
    feed.attachInstances();
    glBindVertexArray(before);
    if (glGetError() != GL_NO_ERROR) {
      delete();
      throw new GraphException(
          Context.DEVICE, "the device has no room for a mesh of " + corners / 3 + " triangles");
    }
  }

  void draw(int instances) {
    glBindVertexArray(array);
    glDrawElementsInstanced(GL_TRIANGLES, corners, GL_UNSIGNED_INT, 0L, instances);
  }

  @Override
  public void delete() {
    glDeleteVertexArrays(array);
    glDeleteBuffers(buffers);
  }
}
