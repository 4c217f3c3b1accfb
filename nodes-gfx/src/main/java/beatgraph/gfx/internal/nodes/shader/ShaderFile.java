package beatgraph.gfx.internal.nodes.shader;

import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.glsl.Glsl;
import beatgraph.gfx.internal.glsl.Listing;
import beatgraph.gfx.internal.pass.Pass;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A shader in one of the dialects. It never changes, and many nodes share it. */
interface ShaderFile {
  /** Makes one node's passes, once its inputs are known. The last is the picture. */
  @FunctionalInterface
  interface Rig {
    List<Pass> passes(Setup setup);
  }

  /** Declares the inputs on a node. */
  Rig declare(Shader node, Setup setup);

  /** Reads a file in the dialect that its content shows. */
  static ShaderFile read(Path path, Sources sources) {
    Optional<IsfHeader> header = IsfHeader.find(sources.text(path));
    if (header.isPresent()) {
      return new IsfFile(path, header.get(), sources);
    }
    Listing code = sources.code(path);
    Set<String> names = Glsl.globalNames(Glsl.tokens(code.text()));
    boolean isToy = !names.contains("main") && Dialects.words(code).contains("mainImage");
    return isToy ? new ToyFile(code) : PlainFile.of(code);
  }
}
