package beatgraph.gfx.internal.obj;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.text.Words;
import beatgraph.gfx.internal.model.Finish;
import beatgraph.gfx.internal.model.Model;
import beatgraph.gfx.internal.model.ModelFiles;
import beatgraph.gfx.internal.world.Geometry;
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
  private record Group(String material, Position position, Geometry geometry) {}

  private final Path path;
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, Position> libraries;
  private final List<Problem> warnings;

  private ObjFile(Path path, ObjLists lists, List<Problem> warnings) {
    this.path = path;
    this.warnings = warnings;
    libraries = lists.libraries;
    ObjMesher.mesh(lists).forEach((name, geometry) -> groups.add(new Group(name, requireNonNull(lists.byMaterial.get(name)).position, geometry)));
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
        throw new GraphException(Position.of(path.toString()), "the file has no faces, so it is empty or not OBJ");
      }
      return new ObjFile(path, lists, statements.warnings);
    }
  }

  /** Returns the model, with the materials that can be found. */
  public Model model(ModelFiles files) {
    List<Problem> problems = new ArrayList<>(warnings);
    Map<String, Finish> exact = new HashMap<>();
    boolean isComplete = true;
    for (Map.Entry<String, Position> library : libraries.entrySet()) {
      try {
        for (MtlFile file : librariesIn(library.getKey(), files)) {
          file.finishes().forEach(exact::putIfAbsent);
          problems.addAll(file.warnings());
        }
      } catch (IOException failure) {
        isComplete = false;
        problems.add(Problem.warning(library.getValue(), "cannot read the materials " + Words.quote(library.getKey()) + ": " + Words.cause(failure)));
      }
    }
    Map<String, Finish> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.putAll(exact);
    Model.Part part = new Model.Part();
    part.patches = new ArrayList<>();
    for (Group group : groups) {
      Finish finish = exact.getOrDefault(group.material, anyCase.get(group.material));
      if (finish == null && isComplete && !group.material.isEmpty()) {
        problems.add(Problem.warning(group.position, Words.unknown("material", group.material, exact.keySet())));
      }
      part.patches.add(new Model.Patch(group.geometry, requireNonNullElse(finish, Finish.PLAIN)));
    }
    return new Model(List.of(part), List.of(), problems);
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
