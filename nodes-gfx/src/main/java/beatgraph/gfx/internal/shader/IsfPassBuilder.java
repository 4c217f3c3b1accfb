package beatgraph.gfx.internal.shader;

import beatgraph.core.graph.Problem;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.node.HeardIn;
import beatgraph.core.node.Past;
import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.glsl.IncludeResolver;
import beatgraph.gfx.internal.image.Bitmap;
import beatgraph.gfx.internal.pipeline.pass.FusableSnippet;
import beatgraph.gfx.internal.pipeline.pass.NodeTexture;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Builds one node's ISF passes. They share a program, and each reads the targets of earlier ones.
 */
final class IsfPassBuilder implements ShaderFile.PassBuilder {
  private static final int USUAL_SOUND_WIDTH = 256;
  private static final int MOST_SOUND_WIDTH = 4096;

  private final IsfFile file;
  private final ShaderNode node;
  private final UniformBindings bindings = new UniformBindings();
  private final List<Pass> passes = new ArrayList<>();

  /** What each image's name means to the next pass. */
  private final Map<String, TextureInput> images = new LinkedHashMap<>();

  IsfPassBuilder(IsfFile file, ShaderNode node, Setup setup) {
    this.file = file;
    this.node = node;
    for (ShaderInput input : file.header.inputs()) {
      if (input.type().startsWith("audio")) {
        HeardIn sound = node.soundInput(input.name(), input.help());
        int width =
            input.max() >= 1 && input.max() <= MOST_SOUND_WIDTH
                ? (int) input.max()
                : USUAL_SOUND_WIDTH;
        bindings.addSampler(
            () ->
                TextureInput.ofTable(
                    input.name(),
                    input.type().equals("audio")
                        ? SoundTextures.wave(sound, node.seconds(), width)
                        : SoundTextures.spectrum(sound, node.seconds(), width)));
      } else {
        node.declare(input, null, bindings, setup);
      }
    }
  }

  @Override
  public List<Pass> passes(Setup setup) {
    bindings.samplers().forEach(sampler -> images.put(sampler.name(), sampler));
    file.header.imports().forEach(each -> addImport(each, setup));
    List<IsfHeader.IsfPass> isfPasses = file.header.passes();
    List<NodeTexture> nodeTextures = new ArrayList<>();
    for (int i = 0; i < isfPasses.size(); i++) {
      String target = isfPasses.get(i).target();
      List<IsfHeader.IsfPass> writers =
          isfPasses.stream().filter(isfPass -> isfPass.target().equals(target)).toList();
      boolean isLastWriter = isfPasses.stream().skip(i + 1L).noneMatch(writers::contains);
      boolean isKept =
          !target.isEmpty() && isLastWriter && writers.stream().anyMatch(IsfHeader.IsfPass::isKept);
      NodeTexture nodeTexture =
          new NodeTexture(
              setup.id(), "pass " + i, isfPasses.get(i).isFloat(), isKept ? node.frames() : null);
      nodeTextures.add(nodeTexture);
      if (!target.isEmpty()) {
        images.put(
            target,
            isKept
                ? TextureInput.ofLastFrame(target, nodeTexture)
                : TextureInput.of(target, Pass.NOTHING));
      }
    }
    List<Uniform> inputs = bindings.uniforms();
    for (int i = 0; i < isfPasses.size(); i++) {
      addPass(i, inputs, nodeTextures.get(i));
    }
    Pass last = passes.get(passes.size() - 1);
    if (last.nodeTexture() != null) {
      passes.add(
          new Pass(
              FusableSnippet.load(ShaderNode.class, "stretch.glsl"),
              Pass.NOTHING,
              List.of(),
              List.of(TextureInput.of("sheet", () -> last))));
    }
    return passes;
  }

  private void addPass(int index, List<Uniform> inputs, NodeTexture nodeTexture) {
    IsfHeader.IsfPass isfPass = file.header.passes().get(index);
    Pass.PassSize passSize = IsfSizeParser.sizeOf(isfPass, inputs);
    Past past = node.frames();
    List<Uniform> uniforms = new ArrayList<>();
    Stream.concat(
            inputs.stream(),
            Stream.of(
                UniformBindings.constant("PASSINDEX", Uniform.UniformType.INT, index),
                Uniform.of("TIME", node.seconds()),
                Uniform.of(
                    "TIMEDELTA", () -> past.frame() > past.firstFrame() ? 1 / past.fps() : 0),
                UniformBindings.frame("FRAMEINDEX", past),
                UniformBindings.date("DATE", 1, node.seconds())))
        .filter(each -> file.words.contains(each.name()))
        .forEach(
            each ->
                uniforms.add(
                    new Uniform(
                        CoreProfileRewriter.safeName(each.name()),
                        each.type(),
                        each.reader(),
                        each.isFixed())));
    uniforms.add(Uniform.ofSize("RENDERSIZE", Uniform.UniformType.VEC2, passSize));
    uniforms.add(
        UniformBindings.constant(
            "isClipped_", Uniform.UniformType.BOOL, isfPass.isFloat() ? 0 : 1));
    List<TextureInput> samplers =
        images.values().stream()
            .filter(each -> file.uses(each.name()))
            .map(each -> each.named(CoreProfileRewriter.safeName(each.name())))
            .toList();
    Pass pass = new Pass(file.code, Pass.NOTHING, uniforms, samplers, passSize);
    passes.add(
        nodeTexture.past() != null || nodeTexture.isFloat() || passSize != Pass.PassSize.WHOLE
            ? pass.into(nodeTexture)
            : pass);
    if (!isfPass.target().isEmpty()) {
      images.put(isfPass.target(), TextureInput.of(isfPass.target(), () -> pass));
    }
  }

  /** A bitmap is copied into a node texture, upright and with straight alpha. */
  private void addImport(IsfHeader.IsfImport image, Setup setup) {
    Path path = file.path;
    try {
      path = path.resolveSibling(image.path().text().replace('\\', '/'));
      Bitmap bitmap = setup.read(path, Bitmap.class, Bitmap::read);
      Pass pass =
          new Pass(
                  FusableSnippet.load(ShaderNode.class, "upright.glsl"),
                  Pass.NOTHING,
                  List.of(),
                  List.of(TextureInput.ofBitmap("bitmap", bitmap)),
                  (axis, width, height) -> axis == 0 ? bitmap.width() : bitmap.height())
              .into(new NodeTexture(setup.id(), "import " + image.name(), false, null));
      passes.add(pass);
      images.put(image.name(), TextureInput.of(image.name(), () -> pass));
    } catch (IOException | InvalidPathException failure) {
      String cause =
          failure instanceof IOException io ? IncludeResolver.cause(path, io) : "not a file name";
      setup.report(
          Problem.error(
              image.path().position(),
              "cannot import " + Messages.quote(image.path().text()) + ": " + cause));
    }
  }
}
