package beatgraph.gfx.internal.scene.node;

import beatgraph.core.node.Catalogue;
import beatgraph.core.node.NodeType;
import java.util.List;

/** The nodes that make up a 3D scene. Those that draw it are in the picture catalogue. */
public final class SceneCatalogue implements Catalogue {
  private static final List<NodeType> TYPES =
      List.of(
          NodeType.of("camera", Camera::new, "Where a scene is seen from. It can orbit and shake."),
          NodeType.of("light", Light::new, "A sun, a point of light or a spot, with soft shadows."),
          NodeType.of("shape", ShapeNode::new, "A solid, drawn from its distance field."),
          NodeType.of(
              "combine", Combine::new, "Shapes joined, cut or intersected, sharply or smoothly."),
          NodeType.of("mesh", Mesh::new, "A model, or a whole scene from Blender."),
          NodeType.of("floor", Floor::new, "An endless floor with a grid of glowing lines."),
          NodeType.of("group", Group::new, "Objects that move as one."),
          NodeType.of(
              "instances",
              Instances::new,
              "Copies in a grid, a ring or a scatter, with a wave through them."),
          NodeType.of(
              "spline",
              Spline::new,
              "A smooth path through points, for a camera or anything else."));

  @Override
  public String title() {
    return "3D";
  }

  @Override
  public List<NodeType> types() {
    return TYPES;
  }
}
