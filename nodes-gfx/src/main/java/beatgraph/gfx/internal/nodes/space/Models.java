package beatgraph.gfx.internal.nodes.space;

import beatgraph.core.node.FileIn;
import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.gltf.GltfFile;
import beatgraph.gfx.internal.model.Model;
import beatgraph.gfx.internal.model.ModelFiles;
import beatgraph.gfx.internal.obj.ObjFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Chooses a model's reader by the ending of its file's name. */
final class Models {
  private Models() {}

  /** Returns the model, and reports its warnings; empty after reporting an error. */
  static Optional<Model> read(Setup setup, FileIn file) {
    String name = file.path().map(Path::toString).orElse("").toLowerCase(Locale.ROOT);
    ModelFiles files = new ModelFiles(setup);
    Optional<Model> model = Optional.empty();
    if (name.endsWith(".obj")) {
      model = setup.load(file, ObjFile.class, ObjFile::read).map(obj -> obj.model(files));
    } else if (name.endsWith(".gltf") || name.endsWith(".glb")) {
      model = setup.load(file, GltfFile.class, GltfFile::read).map(gltf -> gltf.model(files));
    } else {
      setup.error(
          file,
          "expected an .obj, .gltf or .glb file"
              + (name.endsWith(".blend") ? "; export it from Blender as glTF 2.0" : ""));
    }
    model.ifPresent(read -> read.warnings().forEach(setup::report));
    return model;
  }
}
