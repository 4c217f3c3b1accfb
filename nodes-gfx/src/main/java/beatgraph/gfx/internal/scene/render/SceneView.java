package beatgraph.gfx.internal.scene.render;

import beatgraph.core.node.Explorable;
import beatgraph.core.node.ImageIn;
import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import beatgraph.gfx.internal.pipeline.pass.FusableSnippet;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import beatgraph.gfx.internal.scene.graph.SceneDescription;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/** The passes that show a stage from one viewpoint, over the picture so far. */
public final class SceneView implements CustomRenderer {
  final SceneDescription scene;
  final String owner;
  final List<SceneTextures.TextureUse> uses;
  final Runnable settle;
  final boolean mayDebug;
  Explorable.Viewpoint viewpoint = Explorable.Viewpoint.USUAL;

  private final List<Pass> passes;
  private long looks;

  /**
   * Creates the passes.
   *
   * @param owner the node's id
   * @param revision changes whenever anything on the stage has
   * @param settle brings the stage up to date, just before it is drawn
   */
  public SceneView(
      SceneDescription scene,
      String owner,
      ImageIn below,
      DoubleSupplier opacity,
      LongSupplier revision,
      Runnable settle,
      boolean mayDebug) {
    this.settle = settle;
    this.scene = scene;
    this.owner = owner;
    this.mayDebug = mayDebug;
    uses = SceneTextures.usesOf(scene);
    Pass lit =
        new Pass(
            this,
            Pass.NOTHING,
            List.of(Uniform.of("revision", () -> (double) (revision.getAsLong() + looks))),
            uses.stream().map(use -> TextureInput.of("picture", use.port()::get)).toList());
    Pass laid =
        new Pass(
            FusableSnippet.load(SceneView.class, "scene.glsl"),
            below::get,
            List.of(Uniform.of("opacity", opacity)),
            List.of(TextureInput.of("drawn", () -> lit)));
    passes = List.of(laid, lit);
  }

  /** Returns the passes, the one with the finished picture first. */
  public List<Pass> passes() {
    return passes;
  }

  public void lookFrom(Explorable.Viewpoint other) {
    looks += other.equals(viewpoint) ? 0 : 1;
    viewpoint = other;
  }

  @Override
  public OpenRenderer open(ResourceStore store, int width, int height) {
    return new SceneRenderer(this, store, width, height);
  }
}
