package beatgraph.gfx.internal.scene.model.obj;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.internal.text.Messages;
import beatgraph.gfx.internal.scene.graph.TriangleMesh;
import beatgraph.gfx.internal.scene.model.MeshMaterial;
import beatgraph.gfx.internal.scene.model.Model;
import beatgraph.gfx.internal.scene.model.ModelFiles;
import de.javagl.obj.ObjReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An OBJ file's triangles, and the names of their materials. */
public final class ObjFile {
  private record MaterialGroup(String material, Position position, TriangleMesh geometry) {}

  private final Path path;
  private final List<MaterialGroup> groups = new ArrayList<>();
  private final Map<String, Position> libraries;
  private final List<Problem> warnings;

  private ObjFile(Path path, ObjLists lists, List<Problem> warnings) {
    this.path = path;
    this.warnings = warnings;
    libraries = lists.libraries;
    ObjMesher.mesh(lists)
        .forEach(
            (name, geometry) ->
                groups.add(
                    new MaterialGroup(
                        name, requireNonNull(lists.byMaterial.get(name)).position, geometry)));
  }

  /**
   * Reads a file.
   *
   * @throws GraphException at the line that is wrong
   */
  public static ObjFile read(Path path) throws IOException {
    try (ObjStatements statements = new ObjStatements(path, ModelFiles.bytesOf(path))) {
      ObjLists lists = ObjReader.read(statements, new ObjLists(statements));
      lists.finish();
      if (lists.byMaterial.isEmpty()) {
        throw new GraphException(
            Position.of(path.toString()), "the file has no faces, so it is empty or not OBJ");
      }
      return new ObjFile(path, lists, statements.warnings);
    }
  }

  /** Returns the model, with the materials that can be found. */
  public Model model(ModelFiles files) {
    List<Problem> problems = new ArrayList<>(warnings);
    Map<String, MeshMaterial> exact = new HashMap<>();
    boolean isComplete = true;
    for (Map.Entry<String, Position> library : libraries.entrySet()) {
      try {
        for (MtlFile file : librariesIn(library.getKey(), files)) {
          file.meshMaterials().forEach(exact::putIfAbsent);
          problems.addAll(file.warnings());
        }
      } catch (IOException failure) {
        isComplete = false;
        problems.add(
            Problem.warning(
                library.getValue(),
                "cannot read the materials "
                    + Messages.quote(library.getKey())
                    + ": "
                    + Messages.cause(failure)));
      }
    }
    Map<String, MeshMaterial> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.putAll(exact);
    Model.ModelNode modelNode = new Model.ModelNode();
    modelNode.submeshes = new ArrayList<>();
    for (MaterialGroup group : groups) {
      MeshMaterial meshMaterial = exact.getOrDefault(group.material, anyCase.get(group.material));
      if (meshMaterial == null && isComplete && !group.material.isEmpty()) {
        problems.add(
            Problem.warning(
                group.position, Messages.unknown("material", group.material, exact.keySet())));
      }
      modelNode.submeshes.add(
          new Model.Submesh(group.geometry, requireNonNullElse(meshMaterial, MeshMaterial.PLAIN)));
    }
    return new Model(List.of(modelNode), List.of(), problems);
  }

  /** A statement names one file, which may have spaces in its name, or else several. */
  private List<MtlFile> librariesIn(String names, ModelFiles files) throws IOException {
    List<MtlFile> read = new ArrayList<>();
    for (String name : names.split("(?i)(?<=\\.mtl) ", -1)) {
      read.add(files.read(path, name, MtlFile.class, MtlFile::read));
    }
    return read;
  }
}
