package beatgraph.gfx.internal.scene.node;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.json.JsonReader;
import beatgraph.core.node.Explorable;
import beatgraph.core.node.ImageIn;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Prefab;
import beatgraph.core.text.TextFile;
import beatgraph.gfx.effect.Effect;
import beatgraph.gfx.internal.glsl.GlslSource;
import java.nio.file.Path;

/** The ready-made 3D effect. Its scene is the graph in {@code hybrid3d.json}. */
public final class Hybrid3d extends Effect implements Prefab, Explorable {
  private static final String GRAPH = "hybrid3d.json";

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
    TextFile file = TextFile.of(GRAPH, GlslSource.ofResource(Hybrid3d.class, GRAPH).text());
    return Graph.of((Value.Fields) JsonReader.read(file), Path.of(""));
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
