package beatgraph.gfx.internal.nodes.space;

import beatgraph.core.graph.Graph;
import beatgraph.core.node.Explorable;
import beatgraph.core.node.ImageIn;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Prefab;
import beatgraph.gfx.effect.Effect;
import beatgraph.gfx.internal.json.LooseJson;

/** The ready-made 3D effect. Its scene is the graph in {@code hybrid3d.json}. */
public final class Hybrid3d extends Effect implements Prefab, Explorable {
  private final ImageIn made = uniform(prefabPicture());

  /** Declares the ports. */
  public Hybrid3d() {
    super("hybrid3d.glsl");
    intensity.help("How strongly the shapes pulse.");
    color("color", 1, 0.45, 0.16, 1)
        .help("The colour of the shape in the middle, and of some round it.");
    color("accent", 0.15, 0.75, 1, 1)
        .help("The colour of the other shapes, and of the floor's lines.");
    number("count", 8).whole().range(0, 64).usually(3, 16).help("The shapes that circle.");
    number("spin", 0.02)
        .unit("turns/beat")
        .range(-100, 100)
        .usually(-0.2, 0.2)
        .help("How fast they circle.");
    uniform(number("opacity", 1).range(0, 1).help("How much it covers the picture so far."));
  }

  @Override
  public Graph graph() {
    return LooseJson.graphIn(Hybrid3d.class, "hybrid3d.json");
  }

  @Override
  public Picture from(Viewpoint viewpoint) {
    return made.get() instanceof Explorable scene ? scene.from(viewpoint) : this;
  }

  @Override
  protected boolean isScene() {
    return true;
  }
}
