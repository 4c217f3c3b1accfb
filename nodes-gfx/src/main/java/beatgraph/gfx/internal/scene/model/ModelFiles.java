package beatgraph.gfx.internal.scene.model;

import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.math.Hash;
import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.image.Bitmap;
import beatgraph.gfx.internal.scene.graph.Material;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the files that a model names, through the graph's cache, and never from the network. */
public final class ModelFiles {
  /** A scheme has two letters or more, unlike a drive; two slashes start a network share. */
  private static final Pattern REMOTE =
      Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:.*|//.*", Pattern.DOTALL);

  private final Setup setup;

  public ModelFiles(Setup setup) {
    this.setup = setup;
  }

  /** Returns all of a file, within the limit on assets. */
  public static byte[] bytesOf(Path file) throws IOException {
    if (Files.size(file) > Limits.ASSET_BYTES) {
      throw new IOException("the file is larger than the limit of 1 GiB");
    }
    return Files.readAllBytes(file);
  }

  /**
   * Reads a file that another refers to. Modelling tools save absolute paths, so a missing file is
   * also looked for beside the model, by its name alone.
   */
  public <T> T read(Path from, String name, Class<T> type, Setup.Loader<T> loader)
      throws IOException {
    String written = name.replace('\\', '/');
    if (REMOTE.matcher(written).matches()) {
      throw new IOException(
          "nothing is fetched from a URL or a network share; put the file beside the model");
    }
    for (String attempt : List.of(written, written.substring(written.lastIndexOf('/') + 1))) {
      Path path = beside(from, attempt);
      if (path != null && Files.isRegularFile(path)) {
        return setup.read(path, type, loader);
      }
    }
    throw new NoSuchFileException(name);
  }

  private static @Nullable Path beside(Path from, String name) {
    try {
      return from.resolveSibling(name).normalize();
    } catch (InvalidPathException notOfThisSystem) {
      return null;
    }
  }

  /** Adds a texture to a material. One that cannot be read is a warning. */
  void addImage(Material material, Material.TextureRole role, MeshMaterial.ModelTexture texture) {
    try {
      Bitmap bitmap =
          texture.embedded() != null
              ? texture.embedded()
              : read(texture.from(), texture.name(), Bitmap.class, Bitmap::read);
      // MTL files call both heights and normals a bump map.
      Material.TextureRole actual =
          role == Material.TextureRole.NORMAL && isGrey(bitmap)
              ? Material.TextureRole.HEIGHT
              : role;
      material.images.put(actual, new Material.MaterialTexture(null, bitmap, texture.repeats()));
    } catch (IOException failure) {
      warn(
          texture.position(),
          "cannot read the texture "
              + Messages.quote(texture.name())
              + ": "
              + Messages.cause(failure));
    }
  }

  private static boolean isGrey(Bitmap bitmap) throws IOException {
    int[] blueness = {0};
    int samples = 64;
    bitmap
        .pixels()
        .lend(
            pixels -> {
              ByteBuffer rgba = pixels.rgba();
              for (int i = 0; i < samples; i++) {
                int at = 4 * (int) (Hash.unit(0, i) * bitmap.width() * bitmap.height());
                blueness[0] +=
                    Byte.toUnsignedInt(rgba.get(at + 2)) - Byte.toUnsignedInt(rgba.get(at + 1));
              }
            });
    return Math.abs(blueness[0]) < 8 * samples;
  }

  public void warn(Position position, String message) {
    setup.report(Problem.warning(position, message));
  }
}
