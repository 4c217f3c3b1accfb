/** The passes that show a stage from one viewpoint, over the picture so far. */
public final class Rendition implements Routine {
  final Stage stage;
  final String owner;
  final List<Pictures.Use> uses;
  final boolean mayDebug;
  Explorable.Viewpoint viewpoint = Explorable.Viewpoint.USUAL;

  private final List<Pass> passes;
  private long looks;

  /**
   * Creates the passes.
   *
   * @param owner the node's id
   * @param revision changes whenever anything on the stage has
   */
  public Rendition(
      Stage stage, String owner, ImageIn below, DoubleSupplier opacity, LongSupplier revision, boolean mayDebug) {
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
