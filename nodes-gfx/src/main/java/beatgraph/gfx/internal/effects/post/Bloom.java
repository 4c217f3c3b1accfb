package beatgraph.gfx.internal.effects.post;

import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.pipeline.pass.FusableSnippet;
import beatgraph.gfx.internal.pipeline.pass.NodeTexture;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.PictureNode;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes bright areas glow. They are repeatedly downsampled by half, and the levels are summed while
 * upsampling, so the cost hardly depends on the resolution.
 */
public final class Bloom extends PictureNode {
  private static final int LEVELS = 5;
  private static final int FINEST_LINES = 176;

  private final NumberIn strength =
      number("strength", 1)
          .range(0, 100)
          .usually(0, 4)
          .help("How much of the bright light is added again.");
  private final NumberIn threshold =
      number("threshold", 0.45)
          .range(0, 100)
          .usually(0, 1)
          .help("The value above which a colour glows.");
  private final NumberIn spread =
      number("spread", 0.65)
          .range(0, 1)
          .help(
              "How far the glow spreads: the fraction that each blur level passes to the next, wider one.");
  private final List<Pass> passes = new ArrayList<>();

  /** Declares the ports. */
  public Bloom() {
    intensity.help("Scales the strength.");
  }

  @Override
  public void prepare(Setup setup) {
    Pass coarser =
        level(setup, "bloom-gather.glsl", 0, threshold, TextureInput.of("source", in::get));
    for (int i = 1; i < LEVELS; i++) {
      coarser = level(setup, "bloom-down.glsl", i, spread, sampler("finer", coarser));
    }
    for (int i = LEVELS - 2; i >= 0; i--) {
      coarser =
          level(
              setup,
              "bloom-up.glsl",
              i,
              spread,
              sampler("own", passes.get(i)),
              sampler("coarser", coarser));
    }
    List<Uniform> uniforms =
        List.of(
            Uniform.of("strength", Uniform.UniformType.FLOAT, strength),
            Uniform.of("intensity", Uniform.UniformType.FLOAT, intensity));
    passes.add(
        new Pass(
            FusableSnippet.load(Bloom.class, "bloom.glsl"),
            in::get,
            uniforms,
            List.of(sampler("glow", coarser))));
  }

  private static TextureInput sampler(String name, Pass pass) {
    return TextureInput.of(name, () -> pass);
  }

  private Pass level(
      Setup setup, String resource, int level, NumberIn port, TextureInput... samplers) {
    Pass.PassSize passSize =
        (axis, width, height) ->
            Math.max(
                1,
                (int)
                    Math.round(
                        (double) (axis == 0 ? width : height)
                            * Math.min(height, FINEST_LINES >> level)
                            / height));
    List<Uniform> uniforms =
        List.of(
            Uniform.ofSize("size", Uniform.UniformType.VEC2, passSize),
            Uniform.of(port.name(), Uniform.UniformType.FLOAT, port));
    passes.add(
        new Pass(
                FusableSnippet.load(Bloom.class, resource),
                Pass.NOTHING,
                uniforms,
                List.of(samplers),
                passSize)
            .into(new NodeTexture(setup.id(), resource + level, false, null)));
    return passes.get(passes.size() - 1);
  }

  @Override
  protected List<Pass> passes() {
    return passes;
  }

  @Override
  protected Picture drawnBy(int width, int height) {
    return passes.get(passes.size() - 1);
  }
}
