package beatgraph.gfx.internal.scene.model;

import beatgraph.core.graph.Position;
import beatgraph.gfx.internal.image.Bitmap;
import beatgraph.gfx.internal.scene.graph.Material;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model's material.
 *
 * @param numbers has no images
 */
public record MeshMaterial(Material numbers, Map<Material.TextureRole, ModelTexture> textures) {
  /** What has no material: white paint. */
  public static final MeshMaterial PLAIN = new MeshMaterial(new Material(), Map.of());

  /**
   * An image within the model, or else the name of one beside it.
   *
   * @param from the file that names it
   */
  public record ModelTexture(
      @Nullable Bitmap embedded, String name, Path from, Position position, boolean repeats) {}
}
