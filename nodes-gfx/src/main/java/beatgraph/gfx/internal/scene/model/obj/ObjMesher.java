package beatgraph.gfx.internal.scene.model.obj;

import beatgraph.gfx.internal.scene.graph.Srgb;
import beatgraph.gfx.internal.scene.graph.TriangleMesh;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Turns an OBJ file's faces into triangles, and works out the normals of smoothing groups. */
final class ObjMesher {
  private final ObjLists lists;
  private final double colorScale;

  /** An index for each vertex in each smoothing group, and the sum of its faces' normals. */
  private final VertexIndexer smoothed = new VertexIndexer();

  private final ObjLists.VectorList sums = new ObjLists.VectorList("normal");
  private final Triangulator triangulator = new Triangulator();

  private ObjMesher(ObjLists lists) {
    this.lists = lists;
    IntList colors = lists.colors.floats;
    colorScale =
        IntStream.range(0, colors.size()).anyMatch(i -> colors.getFloat(i) >= 2) ? 1 / 255.0 : 1;
  }

  /** Returns the triangles of each material. */
  static Map<String, TriangleMesh> mesh(ObjLists lists) {
    ObjMesher mesher = new ObjMesher(lists);
    Map<String, Supplier<TriangleMesh>> cut = new LinkedHashMap<>();
    lists.byMaterial.forEach((name, faces) -> cut.put(name, mesher.cut(faces.data)));
    // A smoothing group may span materials, so no normal is known until all faces are triangulated.
    Map<String, TriangleMesh> made = new LinkedHashMap<>();
    cut.forEach((name, maker) -> made.put(name, maker.get()));
    return made;
  }

  private Supplier<TriangleMesh> cut(IntList data) {
    VertexIndexer vertices = new VertexIndexer();
    IntList indices = new IntList();
    for (int at = 0; at < data.size(); at += 2 + 3 * data.get(at)) {
      int first = at + 2;
      triangulator.clear();
      for (int corner = first; corner < first + 3 * data.get(at); corner += 3) {
        int place = data.get(corner);
        triangulator.add(
            lists.positions.get(place, 0),
            lists.positions.get(place, 1),
            lists.positions.get(place, 2));
      }
      Vector3d area = triangulator.area();
      int[] numbers = new int[data.get(at)];
      for (int i = 0; i < numbers.length; i++) {
        int place = data.get(first + 3 * i);
        int uv = lists.uvs.size() == 0 ? -1 : data.get(first + 3 * i + 1);
        int normal = lists.normals.size() == 0 ? -1 : data.get(first + 3 * i + 2);
        numbers[i] =
            vertices.of(
                place,
                uv,
                normal < 0 && data.get(at + 1) != 0
                    ? smooth(place, data.get(at + 1), area)
                    : normal);
      }
      triangulator.triangulate(corner -> indices.add(numbers[corner]));
    }
    return () -> geometryOf(vertices, indices);
  }

  /** Adds a face to a vertex's normal, and returns an index that follows the file's own normals. */
  private int smooth(int place, int group, Vector3d area) {
    int number = smoothed.of(place, group, 0);
    if (number == sums.size()) {
      sums.add(0, 0, 0);
    }
    for (int axis = 0; axis < 3; axis++) {
      sums.floats.setFloat(3 * number + axis, sums.get(number, axis) + area.get(axis));
    }
    return lists.normals.size() + number;
  }

  private TriangleMesh geometryOf(VertexIndexer vertices, IntList indices) {
    float[] floats = new float[TriangleMesh.STRIDE * vertices.size()];
    boolean hasUv = false;
    for (int i = 0; i < vertices.size(); i++) {
      int at = TriangleMesh.STRIDE * i;
      int place = vertices.get(i, 0);
      for (int axis = 0; axis < 3; axis++) {
        floats[at + axis] = lists.positions.get(place, axis);
        double color = place < lists.colors.size() ? lists.colors.get(place, axis) : -1;
        floats[at + TriangleMesh.COLOR + axis] =
            color < 0 ? 1 : (float) Srgb.toLinear(color * colorScale);
      }
      int uv = vertices.get(i, 1);
      if (uv >= 0) {
        hasUv = true;
        floats[at + TriangleMesh.UV] = lists.uvs.get(uv, 0);
        floats[at + TriangleMesh.UV + 1] = 1 - lists.uvs.get(uv, 1);
      }
      putNormal(vertices.get(i, 2), floats, at + TriangleMesh.NORMAL);
    }
    return new TriangleMesh(floats, indices.toArray(), hasUv);
  }

  private void putNormal(int index, float[] into, int at) {
    if (index >= 0) {
      ObjLists.VectorList vectors = index < lists.normals.size() ? lists.normals : sums;
      int own = index < lists.normals.size() ? index : index - lists.normals.size();
      double length =
          Vector3d.length(vectors.get(own, 0), vectors.get(own, 1), vectors.get(own, 2));
      for (int axis = 0; axis < 3 && length > 0; axis++) {
        into[at + axis] = (float) (vectors.get(own, axis) / length);
      }
    }
  }
}
