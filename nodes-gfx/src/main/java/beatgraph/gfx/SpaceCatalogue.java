package beatgraph.gfx;

import beatgraph.core.node.Catalogue;
import beatgraph.core.node.NodeType;
import beatgraph.gfx.internal.scene.node.SceneCatalogue;
import java.util.List;

/**
 * The nodes of a 3D scene.
 *
 * @deprecated Use {@code NodeTypes.installed()}, which holds this catalogue under the title "3D".
 */
@Deprecated
public final class SpaceCatalogue implements Catalogue {
  private final Catalogue scene = new SceneCatalogue();

  @Override
  public String title() {
    return scene.title();
  }

  @Override
  public List<NodeType> types() {
    return scene.types();
  }
}
