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

/** The passes that draw a scene from one viewpoint, over the input picture. */
public final class SceneView implements CustomRenderer {
  final SceneDescription scene;
  final String owner;
  final List<SceneTextures.TextureUse> uses;
  final Runnable updateScene;
  final boolean mayDebug;
  Explorable.Viewpoint viewpoint = Explorable.Viewpoint.USUAL;

  private final List<Pass> passes;
  private long viewpointChanges;

  /**
   * Creates the passes.
   *
   * @param owner the node's id
   * @param revision changes whenever anything in the scene has
   * @param updateScene brings the scene up to date, just before it is drawn
   */
  public SceneView(
      SceneDescription scene,
      String owner,
      ImageIn below,
      DoubleSupplier opacity,
      LongSupplier revision,
      Runnable updateScene,
      boolean mayDebug) {
    this.updateScene = updateScene;
    this.scene = scene;
    this.owner = owner;
    this.mayDebug = mayDebug;
    uses = SceneTextures.usesOf(scene);
    Pass lit =
        new Pass(
            this,
            Pass.NOTHING,
            List.of(
                Uniform.of("revision", () -> (double) (revision.getAsLong() + viewpointChanges))),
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
    viewpointChanges += other.equals(viewpoint) ? 0 : 1;
    viewpoint = other;
  }

  @Override
  public PreparedRenderer open(ResourceStore store, int width, int height) {
    return new SceneRenderer(this, store, width, height);
  }
}
