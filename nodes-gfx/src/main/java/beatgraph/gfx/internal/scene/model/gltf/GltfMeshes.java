package beatgraph.gfx.internal.scene.model.gltf;

import beatgraph.core.graph.Problem;
import beatgraph.gfx.internal.scene.graph.TriangleMesh;
import beatgraph.gfx.internal.scene.model.Model;
import de.javagl.jgltf.model.GltfConstants;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;

/** Decodes a glTF file's meshes, each once however many nodes show it. */
final class GltfMeshes {
  private final GltfValue root;
  private final GltfAccessors accessors;
  private final GltfMaterials materials;
  private final List<Problem> warnings;
  private final Map<Integer, List<Model.Submesh>> known = new HashMap<>();

  GltfMeshes(Path path, GltfValue root, GltfAccessors accessors, List<Problem> warnings) {
    this.root = root;
    this.accessors = accessors;
    this.warnings = warnings;
    materials = new GltfMaterials(path, root, accessors, warnings);
  }

  List<Model.Submesh> submeshesOf(GltfValue index) {
    return known.computeIfAbsent(
        index.indexIn(root.get("meshes")), at -> decode(index.in(root.get("meshes"))));
  }

  private List<Model.Submesh> decode(GltfValue mesh) {
    List<Model.Submesh> submeshes = new ArrayList<>();
    for (GltfValue primitive : mesh.get("primitives").items()) {
      int mode = primitive.get("mode").count(GltfConstants.GL_TRIANGLES);
      if (mode > GltfConstants.GL_TRIANGLE_FAN) {
        throw primitive.get("mode").error(mode + " is out of range: the modes are 0 to 6");
      } else if (mode < GltfConstants.GL_TRIANGLES) {
        warnings.add(primitive.warning("points and lines are not drawn"));
        continue;
      } else if (primitive.get("targets").size() > 0) {
        warnings.add(primitive.warning("morph targets are not applied"));
      }
      submeshes.add(
          new Model.Submesh(
              geometryOf(primitive, mode), materials.materialOf(primitive.get("material"))));
    }
    return submeshes;
  }

  private TriangleMesh geometryOf(GltfValue primitive, int mode) {
    GltfValue attributes = primitive.get("attributes");
    int count = GltfAccessors.countOf(accessors.accessor(attributes.get("POSITION")));
    float[] vertices = new float[accessors.claim(primitive, (long) count * TriangleMesh.STRIDE)];
    fill(vertices, attributes.get("POSITION"), 0, 3);
    fill(vertices, attributes.get("NORMAL"), TriangleMesh.NORMAL, 3);
    if (!fill(vertices, attributes.get("COLOR_0"), TriangleMesh.COLOR, 3)) {
      for (int at = TriangleMesh.COLOR; at < vertices.length; at += TriangleMesh.STRIDE) {
        Arrays.fill(vertices, at, at + 3, 1);
      }
    }
    GltfValue texture = materials.leadingTexture(primitive.get("material"));
    GltfValue transform = texture.extension("KHR_texture_transform");
    int set = transform.get("texCoord").count(texture.get("texCoord").count(0));
    boolean hasUv = fill(vertices, attributes.get("TEXCOORD_" + set), TriangleMesh.UV, 2);
    if (transform.isPresent()) {
      moveUvs(vertices, transform);
    }
    GltfValue indices = primitive.get("indices");
    int[] vertexIndices =
        indices.isPresent()
            ? accessors.indices(accessors.accessor(indices), count)
            : IntStream.range(0, count).toArray();
    if (mode == GltfConstants.GL_TRIANGLES && vertexIndices.length % 3 != 0) {
      throw primitive.error(vertexIndices.length + " corners do not make whole triangles");
    }
    return new TriangleMesh(
        vertices,
        mode == GltfConstants.GL_TRIANGLES
            ? vertexIndices
            : unrolled(primitive, vertexIndices, mode),
        hasUv);
  }

  /** Reads an attribute into its place in each vertex. Returns false if there is none. */
  private boolean fill(float[] vertices, GltfValue attribute, int offset, int width) {
    if (attribute.isPresent()) {
      GltfValue accessor = accessors.accessor(attribute);
      int count = vertices.length / TriangleMesh.STRIDE;
      if (GltfAccessors.countOf(accessor) != count) {
        throw attribute.error(
            "it has " + GltfAccessors.countOf(accessor) + " elements, but POSITION has " + count);
      }
      accessors.read(accessor, width, vertices, offset, TriangleMesh.STRIDE);
    }
    return attribute.isPresent();
  }

  private static void moveUvs(float[] vertices, GltfValue transform) {
    double[] offset = transform.get("offset").numbers(0, 0);
    double[] scale = transform.get("scale").numbers(1, 1);
    Matrix3x2d matrix =
        new Matrix3x2d()
            .translation(offset[0], offset[1])
            .rotate(-transform.get("rotation").number(0))
            .scale(scale[0], scale[1]);
    Vector2d uv = new Vector2d();
    for (int at = TriangleMesh.UV; at < vertices.length; at += TriangleMesh.STRIDE) {
      matrix.transformPosition(uv.set(vertices[at], vertices[at + 1]));
      vertices[at] = (float) uv.x;
      vertices[at + 1] = (float) uv.y;
    }
  }

  /** Returns the triangles of a strip or a fan. */
  private int[] unrolled(GltfValue primitive, int[] vertexIndices, int mode) {
    int[] triangles =
        new int[accessors.claim(primitive, 3L * Math.max(0, vertexIndices.length - 2))];
    boolean isFan = mode == GltfConstants.GL_TRIANGLE_FAN;
    for (int i = 0; i < vertexIndices.length - 2; i++) {
      int swap = isFan ? 0 : i % 2;
      triangles[3 * i] = vertexIndices[isFan ? 0 : i];
      triangles[3 * i + 1] = vertexIndices[i + 1 + swap];
      triangles[3 * i + 2] = vertexIndices[i + 2 - swap];
    }
    return triangles;
  }
}
