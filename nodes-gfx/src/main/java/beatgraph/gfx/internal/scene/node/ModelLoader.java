package beatgraph.gfx.internal.scene.node;

import beatgraph.core.node.FileIn;
import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.scene.model.Model;
import beatgraph.gfx.internal.scene.model.ModelFiles;
import beatgraph.gfx.internal.scene.model.gltf.GltfFile;
import beatgraph.gfx.internal.scene.model.obj.ObjFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Chooses a model's reader by its file extension. */
final class ModelLoader {
  private ModelLoader() {}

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
