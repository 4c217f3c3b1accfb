package beatgraph.gfx.internal.nodes.shader;

import beatgraph.core.graph.Problem;
import beatgraph.core.node.HeardIn;
import beatgraph.core.node.Past;
import beatgraph.core.node.Setup;
import beatgraph.core.text.Words;
import beatgraph.gfx.internal.glsl.Includes;
import beatgraph.gfx.internal.pass.Bitmap;
import beatgraph.gfx.internal.pass.Pass;
import beatgraph.gfx.internal.pass.Sampler;
import beatgraph.gfx.internal.pass.Sheet;
import beatgraph.gfx.internal.pass.Snippet;
import beatgraph.gfx.internal.pass.Uniform;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One node's ISF passes. They share a program, and each reads the targets of those before it. */
final class IsfRig implements ShaderFile.Rig {
  private static final int USUAL_SOUND_WIDTH = 256;
  private static final int MOST_SOUND_WIDTH = 4096;

  private final IsfFile file;
  private final Shader node;
  private final Feeds feeds = new Feeds();
  private final List<Pass> passes = new ArrayList<>();

  /** What each image's name means to the next pass. */
  private final Map<String, Sampler> images = new LinkedHashMap<>();

  IsfRig(IsfFile file, Shader node, Setup setup) {
    this.file = file;
    this.node = node;
    for (Declaration input : file.header.inputs()) {
      if (input.type().startsWith("audio")) {
        HeardIn sound = node.soundInput(input.name(), input.help());
        int width =
            input.max() >= 1 && input.max() <= MOST_SOUND_WIDTH
                ? (int) input.max()
                : USUAL_SOUND_WIDTH;
        feeds.addSampler(
            () ->
                Sampler.ofTable(
                    input.name(),
                    input.type().equals("audio")
                        ? SoundTables.wave(sound, node.seconds(), width)
                        : SoundTables.spectrum(sound, node.seconds(), width)));
      } else {
        node.declare(input, null, feeds, setup);
      }
    }
  }

  @Override
  public List<Pass> passes(Setup setup) {
    feeds.samplers().forEach(sampler -> images.put(sampler.name(), sampler));
    file.header.imports().forEach(each -> addImport(each, setup));
    List<IsfHeader.Step> steps = file.header.passes();
    List<Sheet> sheets = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      String target = steps.get(i).target();
      List<IsfHeader.Step> writers =
          steps.stream().filter(step -> step.target().equals(target)).toList();
      boolean isLastWriter = steps.stream().skip(i + 1L).noneMatch(writers::contains);
      boolean isKept =
          !target.isEmpty() && isLastWriter && writers.stream().anyMatch(IsfHeader.Step::isKept);
      Sheet sheet =
          new Sheet(setup.id(), "pass " + i, steps.get(i).isFloat(), isKept ? node.frames() : null);
      sheets.add(sheet);
      if (!target.isEmpty()) {
        images.put(
            target, isKept ? Sampler.ofLastFrame(target, sheet) : Sampler.of(target, Pass.NOTHING));
      }
    }
    List<Uniform> inputs = feeds.uniforms();
    for (int i = 0; i < steps.size(); i++) {
      addPass(i, inputs, sheets.get(i));
    }
    Pass last = passes.get(passes.size() - 1);
    if (last.sheet() != null) {
      passes.add(
          new Pass(
              Snippet.load(Shader.class, "stretch.glsl"),
              Pass.NOTHING,
              List.of(),
              List.of(Sampler.of("sheet", () -> last))));
    }
    return passes;
  }

  private void addPass(int index, List<Uniform> inputs, Sheet sheet) {
    IsfHeader.Step step = file.header.passes().get(index);
    Pass.Area area = IsfSize.areaOf(step, inputs);
    Past past = node.frames();
    List<Uniform> uniforms = new ArrayList<>();
    Stream.concat(
            inputs.stream(),
            Stream.of(
                Feeds.constant("PASSINDEX", Uniform.Type.INT, index),
                Uniform.of("TIME", node.seconds()),
                Uniform.of(
                    "TIMEDELTA", () -> past.frame() > past.firstFrame() ? 1 / past.fps() : 0),
                Feeds.frame("FRAMEINDEX", past),
                Feeds.date("DATE", 1, node.seconds())))
        .filter(each -> file.words.contains(each.name()))
        .forEach(
            each ->
                uniforms.add(
                    new Uniform(
                        Dialects.free(each.name()), each.type(), each.reader(), each.isFixed())));
    uniforms.add(Uniform.ofSize("RENDERSIZE", Uniform.Type.VEC2, area));
    uniforms.add(Feeds.constant("isClipped_", Uniform.Type.BOOL, step.isFloat() ? 0 : 1));
    List<Sampler> samplers =
        images.values().stream()
            .filter(each -> file.uses(each.name()))
            .map(each -> each.named(Dialects.free(each.name())))
            .toList();
    Pass pass = new Pass(file.code, Pass.NOTHING, uniforms, samplers, area);
    passes.add(
        sheet.past() != null || sheet.isFloat() || area != Pass.Area.WHOLE
            ? pass.into(sheet)
            : pass);
    if (!step.target().isEmpty()) {
      images.put(step.target(), Sampler.of(step.target(), () -> pass));
    }
  }

  /** A bitmap is copied into a sheet, where it stands upright with straight alpha. */
  private void addImport(IsfHeader.Import image, Setup setup) {
    Path path = file.path;
    try {
      path = path.resolveSibling(image.path().text().replace('\\', '/'));
      Bitmap bitmap = setup.read(path, Bitmap.class, Bitmap::read);
      Pass pass =
          new Pass(
                  Snippet.load(Shader.class, "upright.glsl"),
                  Pass.NOTHING,
                  List.of(),
                  List.of(Sampler.ofBitmap("bitmap", bitmap)),
                  (axis, width, height) -> axis == 0 ? bitmap.width() : bitmap.height())
              .into(new Sheet(setup.id(), "import " + image.name(), false, null));
      passes.add(pass);
      images.put(image.name(), Sampler.of(image.name(), () -> pass));
    } catch (IOException | InvalidPathException failure) {
      String cause =
          failure instanceof IOException io ? Includes.cause(path, io) : "not a file name";
      setup.report(
          Problem.error(
              image.path().position(),
              "cannot import " + Words.quote(image.path().text()) + ": " + cause));
    }
  }
}
