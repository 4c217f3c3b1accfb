package beatgraph.gfx;

import beatgraph.core.node.Catalogue;
import beatgraph.core.node.NodeType;
import beatgraph.gfx.post.Blur;
import beatgraph.gfx.post.Chain;
import beatgraph.gfx.post.Chroma;
import beatgraph.gfx.post.Fade;
import beatgraph.gfx.post.Flash;
import beatgraph.gfx.scene.Heptagon;
import beatgraph.gfx.scene.Image;
import beatgraph.gfx.scene.Solid;
import beatgraph.gfx.shader.Shader;
import beatgraph.gfx.timeline.Timeline;
import java.util.List;

/** The nodes that make and change pictures. Listing them loads no native library. */
public final class PictureCatalogue implements Catalogue {
  private static final List<NodeType> TYPES =
      List.of(
          NodeType.of("solid", Solid::new, "One colour all over."),
          NodeType.of("image", Image::new, "A picture from a file."),
          NodeType.of("shader", Shader::new, "A GLSL fragment shader, whose uniforms are inputs."),
          NodeType.of("heptagon", Heptagon::new, "A glowing, turning, pulsing seven-sided figure."),
          NodeType.of("chain", Chain::new, "Effects in a row, each fed by the one before."),
          NodeType.of(
              "timeline", Timeline::new, "Effects arranged in time, from a .seq file or in JSON."),
          NodeType.of("blur", Blur::new, "A Gaussian blur."),
          NodeType.of("chroma", Chroma::new, "Pulls red and blue apart, as a cheap lens does."),
          NodeType.of("flash", Flash::new, "Flashes when its intensity passes a threshold."),
          NodeType.of("fade", Fade::new, "Mixes the picture toward a colour."));

  @Override
  public String title() {
    return "Picture";
  }

  @Override
  public List<NodeType> types() {
    return TYPES;
  }
}
