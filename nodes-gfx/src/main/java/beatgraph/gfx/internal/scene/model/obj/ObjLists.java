package beatgraph.gfx.internal.scene.model.obj;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import de.javagl.obj.AbstractWritableObj;
import de.javagl.obj.FloatTuple;
import de.javagl.obj.ObjFace;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what the OBJ library reads into flat lists, and checks the indexes. */
final class ObjLists extends AbstractWritableObj {
  /** The faces of one material. */
  static final class FaceList {
    final Position position;

    /** For each face: its corners, its smoothing group, then three indexes a corner, or -1. */
    final IntList data = new IntList();

    FaceList(Position position) {
      this.position = position;
    }
  }

  /** The vectors of one kind, and the highest index that any face has into them. */
  static final class VectorList {
    final IntList floats = new IntList();

    private final String name;
    private int highest = -1;
    private Position highestAt = Position.CODE;

    VectorList(String name) {
      this.name = name;
    }

    int size() {
      return floats.size() / 3;
    }

    float get(int index, int component) {
      return floats.getFloat(3 * index + component);
    }

    void add(float x, float y, float z) {
      floats.addFloat(x);
      floats.addFloat(y);
      floats.addFloat(z);
    }
  }

  final VectorList positions = new VectorList("vertex");
  final VectorList uvs = new VectorList("texture coordinate");
  final VectorList normals = new VectorList("normal");

  /** Empty until a vertex has a colour; -1 for one that has none. */
  final VectorList colors = new VectorList("colour");

  final Map<String, FaceList> byMaterial = new LinkedHashMap<>();
  final Map<String, Position> libraries = new LinkedHashMap<>();

  private final ObjStatements statements;
  private String material = "";
  private Position materialAt;

  ObjLists(ObjStatements statements) {
    this.statements = statements;
    materialAt = statements.position();
  }

  @Override
  public void addVertex(FloatTuple vertex) {
    float[] color = statements.color;
    if (color != null) {
      while (colors.size() < positions.size()) {
        colors.add(-1, -1, -1);
      }
      colors.add(color[0], color[1], color[2]);
    }
    positions.add(vertex.getX(), vertex.getY(), vertex.getZ());
  }

  @Override
  public void addTexCoord(FloatTuple uv) {
    uvs.add(uv.getX(), uv.getDimensions() > 1 ? uv.getY() : 0, 0);
  }

  @Override
  public void addNormal(FloatTuple normal) {
    normals.add(normal.getX(), normal.getY(), normal.getZ());
  }

  @Override
  public void setActiveMaterialGroupName(String name) {
    material = name;
    materialAt = statements.position();
  }

  @Override
  public void setMtlFileNames(Collection<? extends String> names) {
    names.forEach(name -> libraries.putIfAbsent(name, statements.position()));
  }

  @Override
  public void addFace(ObjFace face) {
    IntList data = byMaterial.computeIfAbsent(material, name -> new FaceList(materialAt)).data;
    data.add(face.getNumVertices());
    data.add(statements.smoothing);
    for (int i = 0; i < face.getNumVertices(); i++) {
      data.add(noted(positions, face.getVertexIndex(i)));
      data.add(face.containsTexCoordIndices() ? noted(uvs, face.getTexCoordIndex(i)) : -1);
      data.add(face.containsNormalIndices() ? noted(normals, face.getNormalIndex(i)) : -1);
    }
  }

  private int noted(VectorList vectors, int index) {
    if (index < 0) {
      throw outOfRange(statements.position(), vectors, index - vectors.size(), " before this line");
    } else if (index > vectors.highest) {
      vectors.highest = index;
      vectors.highestAt = statements.position();
    }
    return index;
  }

  /** Checks the indexes once everything is read, since they may refer forward. */
  void finish() {
    for (VectorList vectors : List.of(positions, uvs, normals)) {
      if (vectors.highest < vectors.size()) {
        continue;
      } else if (vectors.size() > 0 || vectors.equals(positions)) {
        throw outOfRange(vectors.highestAt, vectors, vectors.highest + 1, "");
      }
      statements.warnings.add(
          Problem.warning(
              vectors.highestAt, "faces name a " + vectors.name + ", but the file has none"));
    }
  }

  private static GraphException outOfRange(
      Position at, VectorList vectors, int written, String where) {
    return new GraphException(
        at,
        vectors.name + " " + written + " is out of range: the file has " + vectors.size() + where);
  }
}
