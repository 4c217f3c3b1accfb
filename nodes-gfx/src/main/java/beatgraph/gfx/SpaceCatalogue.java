package beatgraph.gfx;

import beatgraph.core.node.Catalogue;
import beatgraph.core.node.NodeType;
import beatgraph.gfx.internal.nodes.space.Camera;
import beatgraph.gfx.internal.nodes.space.Combine;
import beatgraph.gfx.internal.nodes.space.Floor;
import beatgraph.gfx.internal.nodes.space.Group;
import beatgraph.gfx.internal.nodes.space.Instances;
import beatgraph.gfx.internal.nodes.space.Light;
import beatgraph.gfx.internal.nodes.space.Mesh;
import beatgraph.gfx.internal.nodes.space.Shape;
import beatgraph.gfx.internal.nodes.space.Spline;
import java.util.List;

/** The nodes of a 3D scene. Those that draw it are in {@link PictureCatalogue}. */
public final class SpaceCatalogue implements Catalogue {
  private static final List<NodeType> TYPES =
      List.of(
          NodeType.of("camera", Camera::new, "Where a scene is seen from. It can orbit and shake."),
          NodeType.of("light", Light::new, "A sun, a point of light or a spot, with soft shadows."),
          NodeType.of("shape", Shape::new, "A solid, drawn from its distance field."),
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
              "A smooth way through points, for a camera or anything else."));

  @Override
  public String title() {
    return "3D";
  }

  @Override
  public List<NodeType> types() {
    return TYPES;
  }
}
