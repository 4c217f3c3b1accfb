package beatgraph.gfx.internal.scene.model;

import beatgraph.core.graph.Position;
import beatgraph.gfx.internal.image.Bitmap;
import beatgraph.gfx.internal.scene.graph.Material;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A material as a model file describes it.
 *
 * @param factors its values, without the textures
 */
public record MeshMaterial(Material factors, Map<Material.TextureRole, ModelTexture> textures) {
  /** The default for a mesh with no material: plain white. */
  public static final MeshMaterial PLAIN = new MeshMaterial(new Material(), Map.of());

  /**
   * An image that is embedded in the model, or else the name of an image file.
   *
   * @param from the file that names it
   */
  public record ModelTexture(
      @Nullable Bitmap embedded, String name, Path from, Position position, boolean repeats) {}
}
