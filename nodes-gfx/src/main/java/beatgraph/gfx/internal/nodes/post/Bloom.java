package beatgraph.gfx.internal.nodes.post;

import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.pass.Pass;
import beatgraph.gfx.internal.pass.PictureNode;
import beatgraph.gfx.internal.pass.Sampler;
import beatgraph.gfx.internal.pass.Sheet;
import beatgraph.gfx.internal.pass.Snippet;
import beatgraph.gfx.internal.pass.Uniform;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets bright parts glow. Their light is halved in size again and again, and the levels are summed
 * on the way back up, so the cost hardly depends on the resolution.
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
          .help("How far it glows: the part that each level hands to the next, wider one.");
  private final List<Pass> passes = new ArrayList<>();

  /** Declares the ports. */
  public Bloom() {
    intensity.help("Scales the strength.");
  }

  @Override
  public void prepare(Setup setup) {
    Pass coarser = level(setup, "bloom-gather.glsl", 0, threshold, Sampler.of("source", in::get));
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
            Uniform.of("strength", Uniform.Type.FLOAT, strength),
            Uniform.of("intensity", Uniform.Type.FLOAT, intensity));
    passes.add(
        new Pass(
            Snippet.load(Bloom.class, "bloom.glsl"),
            in::get,
            uniforms,
            List.of(sampler("glow", coarser))));
  }

  private static Sampler sampler(String name, Pass pass) {
    return Sampler.of(name, () -> pass);
  }

  private Pass level(Setup setup, String resource, int level, NumberIn port, Sampler... samplers) {
    Pass.Area area =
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
            Uniform.ofSize("size", Uniform.Type.VEC2, area),
            Uniform.of(port.name(), Uniform.Type.FLOAT, port));
    passes.add(
        new Pass(
                Snippet.load(Bloom.class, resource),
                Pass.NOTHING,
                uniforms,
                List.of(samplers),
                area)
            .into(new Sheet(setup.id(), resource + level, false, null)));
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
