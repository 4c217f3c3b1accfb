package beatgraph.gfx.internal.render;

import beatgraph.core.node.Explorable;
import beatgraph.core.node.ImageIn;
import beatgraph.gfx.internal.pass.Pass;
import beatgraph.gfx.internal.pass.Routine;
import beatgraph.gfx.internal.pass.Sampler;
import beatgraph.gfx.internal.pass.Snippet;
import beatgraph.gfx.internal.pass.Uniform;
import beatgraph.gfx.internal.world.Stage;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/** The passes that show a stage from one viewpoint, over the picture so far. */
public final class Rendition implements Routine {
  final Stage stage;
  final String owner;
  final List<Pictures.Use> uses;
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
  public Rendition(
      Stage stage, String owner, ImageIn below, DoubleSupplier opacity, LongSupplier revision, Runnable settle, boolean mayDebug) {
    this.settle = settle;
    this.stage = stage;
    this.owner = owner;
    this.mayDebug = mayDebug;
    uses = Pictures.usesOf(stage);
    Pass scene =
        new Pass(
            this,
            Pass.NOTHING,
            List.of(Uniform.of("revision", () -> (double) (revision.getAsLong() + looks))),
            uses.stream().map(use -> Sampler.of("picture", use.port()::get)).toList());
    Pass laid =
        new Pass(
            Snippet.load(Rendition.class, "scene.glsl"),
            below::get,
            List.of(Uniform.of("opacity", opacity)),
            List.of(Sampler.of("drawn", () -> scene)));
    passes = List.of(laid, scene);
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
  public Run open(Store store, int width, int height) {
    return new SceneRun(this, store, width, height);
  }
}
