package beatgraph.gfx.internal.effects.compose;

import beatgraph.core.math.Maths;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Past;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Setup;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.pipeline.pass.FusableSnippet;
import beatgraph.gfx.internal.pipeline.pass.NodeTexture;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.PictureNode;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.util.List;

/** Combines the picture with its own last frame, moved and dimmed. */
public final class Feedback extends PictureNode {
  private enum FeedbackMode {
    LIGHTEN,
    ADD,
    BEHIND,
    MIX
  }

  private final Past past = past();
  private final NumberIn decay =
      number("decay", 0.95)
          .range(0, 1)
          .usually(0.7, 1)
          .help("What is left of the last frame after 1/60 s.");
  private final ChoiceIn<FeedbackMode> mode =
      choice("mode", FeedbackMode.LIGHTEN)
          .help(
              "lighten keeps the brighter; add sums; behind shows it where the picture is transparent; mix smears.");
  private final NumberIn zoom =
      number("zoom", 2)
          .range(0.001, 1000)
          .usually(0.2, 5)
          .help("How much the trail grows in a second.");
  private final NumberIn spin =
      number("spin", 0.06)
          .unit("turns/s")
          .range(-100, 100)
          .usually(-0.5, 0.5)
          .help("How fast it turns, anticlockwise.");
  private final VectorIn drift =
      vector("drift", 0, 0).help("How far it moves in a second, in frame heights.");
  private final NumberIn hue =
      number("hue", 0.4)
          .unit("turns/s")
          .range(-100, 100)
          .usually(-1, 1)
          .help("How fast its colours turn.");
  private List<Pass> passes = List.of();

  /** Declares the ports. */
  public Feedback() {
    intensity.help("Scales the decay, so 0 leaves no trail.");
  }

  @Override
  public void prepare(Setup setup) {
    NodeTexture nodeTexture = new NodeTexture(setup.id(), "trail", false, past);
    List<Uniform> uniforms =
        List.of(
            Uniform.of(
                "kept",
                () ->
                    past.frame() <= past.firstFrame()
                        ? 0
                        : Maths.pow(decay.get() * Math.min(1, intensity.get()), 60 / past.fps())),
            Uniform.of("mode", () -> mode.get().ordinal()),
            Uniform.of("seconds", () -> 1 / past.fps()),
            Uniform.of("zoom", Uniform.UniformType.FLOAT, zoom),
            Uniform.of("spin", Uniform.UniformType.FLOAT, spin),
            Uniform.of("drift", Uniform.UniformType.VEC2, drift),
            Uniform.of("hue", Uniform.UniformType.FLOAT, hue));
    Pass trail =
        new Pass(
                FusableSnippet.load(Feedback.class, "feedback.glsl"),
                in::get,
                uniforms,
                List.of(TextureInput.ofLastFrame("last", nodeTexture)))
            .into(nodeTexture);
    passes =
        List.of(
            new Pass(
                FusableSnippet.load(Feedback.class, "copy.glsl"),
                () -> trail,
                List.of(),
                List.of()),
            trail);
  }

  @Override
  protected List<Pass> passes() {
    return passes;
  }

  @Override
  protected Picture drawnBy(int width, int height) {
    return passes.get(0);
  }
}
