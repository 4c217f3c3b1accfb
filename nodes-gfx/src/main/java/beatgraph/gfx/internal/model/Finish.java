package beatgraph.gfx.internal.model;

import beatgraph.core.graph.Position;
import beatgraph.gfx.internal.pass.Bitmap;
import beatgraph.gfx.internal.world.Material;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model's material.
 *
 * @param numbers has no images
 */
public record Finish(Material numbers, Map<Material.Role, Texture> textures) {
  /** What has no material: white paint. */
  public static final Finish PLAIN = new Finish(new Material(), Map.of());

  /**
   * An image within the model, or else the name of one beside it.
   *
   * @param from the file that names it
   */
  public record Texture(@Nullable Bitmap embedded, String name, Path from, Position position, boolean repeats) {}
}
