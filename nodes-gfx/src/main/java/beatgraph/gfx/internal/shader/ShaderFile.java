package beatgraph.gfx.internal.shader;

import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.glsl.GlslScanner;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A parsed shader in one of the dialects. It is immutable, and many nodes share it. */
interface ShaderFile {
  /** Makes one node's passes, once its inputs are known. The last draws the output. */
  @FunctionalInterface
  interface PassBuilder {
    List<Pass> passes(Setup setup);
  }

  /** Declares the inputs on a node. */
  PassBuilder declare(ShaderNode node, Setup setup);

  /** Reads a file, and detects its dialect from its content. */
  static ShaderFile read(Path path, ShaderSources sources) {
    Optional<IsfHeader> header = IsfHeader.find(sources.text(path));
    if (header.isPresent()) {
      return new IsfFile(path, header.get(), sources);
    }
    GlslSource code = sources.code(path);
    Set<String> names = GlslScanner.globalNames(GlslScanner.tokens(code.text()));
    boolean isShadertoy =
        !names.contains("main") && CoreProfileRewriter.words(code).contains("mainImage");
    return isShadertoy ? new ShadertoyFile(code) : PlainShaderFile.of(code);
  }
}
