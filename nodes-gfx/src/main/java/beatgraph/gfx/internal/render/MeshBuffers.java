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
