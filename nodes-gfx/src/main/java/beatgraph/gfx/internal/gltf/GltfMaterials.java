package beatgraph.gfx.internal.gltf;

import beatgraph.core.graph.Problem;
import beatgraph.core.math.Maths;
import beatgraph.core.text.Words;
import beatgraph.gfx.internal.model.Finish;
import beatgraph.gfx.internal.pass.Bitmap;
import beatgraph.gfx.internal.world.Material;
import de.javagl.jgltf.model.GltfConstants;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a glTF file's materials, and the images that lie within it. */
final class GltfMaterials {
  private final Path path;
  private final Entry root;
  private final Buffers buffers;
  private final List<Problem> warnings;
  private final Map<Integer, Finish> finishes = new HashMap<>();
  private final Map<String, Optional<Bitmap>> bitmaps = new HashMap<>();

  GltfMaterials(Path path, Entry root, Buffers buffers, List<Problem> warnings) {
    this.path = path;
    this.root = root;
    this.buffers = buffers;
    this.warnings = warnings;
  }

  Finish finishOf(Entry index) {
    Entry all = root.get("materials");
    return index.isThere() ? finishes.computeIfAbsent(index.indexIn(all), at -> read(all.item(at))) : Finish.PLAIN;
  }

  /** Returns the texture whose coordinates all of a material's textures take. It may be absent. */
  Entry leadingTexture(Entry index) {
    if (!index.isThere()) {
      return index;
    }
    Collection<Entry> textures = texturesOf(index.in(root.get("materials"))).values();
    return textures.stream().findFirst().orElse(new Entry(null, index.path(), index.position()));
  }

  private static Map<Material.Role, Entry> texturesOf(Entry material) {
    Map<Material.Role, Entry> textures = new EnumMap<>(Material.Role.class);
    textures.put(Material.Role.COLOR, material.get("pbrMetallicRoughness").get("baseColorTexture"));
    textures.put(Material.Role.FINISH, material.get("pbrMetallicRoughness").get("metallicRoughnessTexture"));
    textures.put(Material.Role.EMISSION, material.get("emissiveTexture"));
    textures.put(Material.Role.NORMAL, material.get("normalTexture"));
    textures.values().removeIf(texture -> !texture.isThere());
    return textures;
  }

  private Finish read(Entry material) {
    Entry surface = material.get("pbrMetallicRoughness");
    Material numbers = new Material();
    numbers.color.set(surface.get("baseColorFactor").numbers(1, 1, 1, 1));
    numbers.metalness = Maths.clamp(surface.get("metallicFactor").number(1), 0, 1);
    numbers.roughness = Maths.clamp(surface.get("roughnessFactor").number(1), 0, 1);
    numbers.emission.set(material.get("emissiveFactor").numbers(0, 0, 0)).mul(material.extension("KHR_materials_emissive_strength").get("emissiveStrength").number(1));
    if (!material.get("alphaMode").text("OPAQUE").strip().equalsIgnoreCase("OPAQUE")) {
      numbers.cutoff = material.get("alphaCutoff").number(0.5);
    }
    Map<Material.Role, Finish.Texture> textures = new EnumMap<>(Material.Role.class);
    texturesOf(material).forEach((role, use) -> textureOf(use).ifPresent(texture -> textures.put(role, texture)));
    if (material.extension("KHR_materials_unlit").isThere()) {
      // Black metal reflects nothing.
      numbers.emission.set(numbers.color);
      numbers.color.zero();
      numbers.metalness = 1;
      numbers.roughness = 1;
      textures.compute(Material.Role.EMISSION, (role, own) -> textures.get(Material.Role.COLOR));
    }
    return new Finish(numbers, textures);
  }

  private Optional<Finish.Texture> textureOf(Entry use) {
    Entry texture = use.get("index").in(root.get("textures"));
    if (!texture.get("source").isThere()) {
      warnings.add(texture.warning("it has no PNG or JPEG image, and is left out"));
      return Optional.empty();
    }
    Entry sampler = texture.get("sampler");
    boolean repeats =
        !sampler.isThere()
            || Stream.of("wrapS", "wrapT").anyMatch(wrap -> sampler.in(root.get("samplers")).get(wrap).count(0) != GltfConstants.GL_CLAMP_TO_EDGE);
    Entry image = texture.get("source").in(root.get("images"));
    Entry uri = image.get("uri");
    ByteBuffer bytes = uri.isThere() ? Uris.embedded(uri) : buffers.view(image.get("bufferView"));
    if (bytes == null) {
      return Optional.of(new Finish.Texture(null, Uris.fileName(uri), path, uri.position(), repeats));
    }
    return bitmaps.computeIfAbsent(image.path(), key -> decode(image, bytes)).map(bitmap -> new Finish.Texture(bitmap, image.path(), path, image.position(), repeats));
  }

  private Optional<Bitmap> decode(Entry image, ByteBuffer bytes) {
    try {
      Bitmap bitmap = Bitmap.of(path.toString(), bytes);
      buffers.claim(image, (long) bitmap.width() * bitmap.height());
      return Optional.of(bitmap);
    } catch (IOException failure) {
      warnings.add(image.warning(Words.cause(failure)));
      return Optional.empty();
    }
  }
}
