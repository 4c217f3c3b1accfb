package beatgraph.gfx.internal.effects.timeline;

import beatgraph.core.node.Arrangement;
import beatgraph.core.node.ImageIn;
import beatgraph.core.node.ImageOut;
import beatgraph.core.node.Picture;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.pipeline.pass.Backdrop;
import beatgraph.gfx.internal.pipeline.pass.FusableSnippet;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.PictureNode;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stacks the clips that are active: first the scenes, and then the post effects over them. */
public final class Timeline extends Arrangement {
  private static final Map<String, String> ALIASES =
      Map.ofEntries(
          Map.entry("HeptagonEffect", "heptagon"),
          Map.entry("ParticlesEffect", "particles"),
          Map.entry("ParticleSprayEffect", "spray"),
          Map.entry("MovingEllipseEffect", "ellipse"),
          Map.entry("FlashCubeEffect", "flashCube"),
          Map.entry("Hybrid3DEffect", "hybrid3d"),
          Map.entry("GaussianBlurEffect", "blur"),
          Map.entry("SolarizeEffect", "solarize"),
          Map.entry("DistortEffect", "distort"),
          Map.entry("ChromaAberrationEffect", "chroma"),
          Map.entry("ThemeModulationEffect", "theme"),
          Map.entry("FadeEffect", "fade"),
          Map.entry("FlashEffect", "flash"));

  private final ImageIn in = image("in").piped().help("The picture below the first clip.");
  private final VectorIn background =
      color("background", 0, 0, 0, 1)
          .help("What lies below while in is unwired. It may be transparent.");
  private final ImageOut out = imageOut("out").help("The picture.");
  private final Backdrop backdrop =
      new Backdrop(
          new Pass(
              FusableSnippet.load(Timeline.class, "background.glsl"),
              Pass.NOTHING,
              List.of(Uniform.of("color", Uniform.UniformType.VEC4, background)),
              List.of()));

  /** Declares the ports. */
  public Timeline() {
    super(ALIASES);
  }

  @Override
  public void update() {
    Picture plain = background.isSet() ? backdrop.pass() : backdrop;
    out.set(stack(stack(in.get() == null ? plain : in.get(), true), false));
  }

  private @Nullable Picture stack(@Nullable Picture bottom, boolean scenes) {
    Picture top = bottom;
    for (int i = 0; i < activeCount(); i++) {
      if (PictureNode.drawsScene(effect(i), underlay(i)) == scenes) {
        underlay(i).set(top);
        top = effect(i);
      }
    }
    return top;
  }
}
