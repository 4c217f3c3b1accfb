package beatgraph.gfx.internal.scene.model.gltf;

import beatgraph.core.graph.Problem;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.math.Maths;
import beatgraph.gfx.internal.image.Bitmap;
import beatgraph.gfx.internal.scene.graph.Material;
import beatgraph.gfx.internal.scene.model.MeshMaterial;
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

/** Reads a glTF file's materials and embedded images. */
final class GltfMaterials {
  private final Path path;
  private final GltfValue root;
  private final GltfAccessors accessors;
  private final List<Problem> warnings;
  private final Map<Integer, MeshMaterial> meshMaterials = new HashMap<>();
  private final Map<String, Optional<Bitmap>> bitmaps = new HashMap<>();

  GltfMaterials(Path path, GltfValue root, GltfAccessors accessors, List<Problem> warnings) {
    this.path = path;
    this.root = root;
    this.accessors = accessors;
    this.warnings = warnings;
  }

  MeshMaterial materialOf(GltfValue index) {
    GltfValue all = root.get("materials");
    return index.isPresent()
        ? meshMaterials.computeIfAbsent(index.indexIn(all), at -> read(all.item(at)))
        : MeshMaterial.PLAIN;
  }

  /** Returns the texture whose coordinates all of a material's textures use. It may be absent. */
  GltfValue leadingTexture(GltfValue index) {
    if (!index.isPresent()) {
      return index;
    }
    Collection<GltfValue> textures = texturesOf(index.in(root.get("materials"))).values();
    return textures.stream()
        .findFirst()
        .orElse(new GltfValue(null, index.path(), index.position()));
  }

  private static Map<Material.TextureRole, GltfValue> texturesOf(GltfValue material) {
    Map<Material.TextureRole, GltfValue> textures = new EnumMap<>(Material.TextureRole.class);
    textures.put(
        Material.TextureRole.COLOR, material.get("pbrMetallicRoughness").get("baseColorTexture"));
    textures.put(
        Material.TextureRole.FINISH,
        material.get("pbrMetallicRoughness").get("metallicRoughnessTexture"));
    textures.put(Material.TextureRole.EMISSION, material.get("emissiveTexture"));
    textures.put(Material.TextureRole.NORMAL, material.get("normalTexture"));
    textures.values().removeIf(texture -> !texture.isPresent());
    return textures;
  }

  private MeshMaterial read(GltfValue material) {
    GltfValue surface = material.get("pbrMetallicRoughness");
    Material factors = new Material();
    factors.color.set(surface.get("baseColorFactor").numbers(1, 1, 1, 1));
    factors.metalness = Maths.clamp(surface.get("metallicFactor").number(1), 0, 1);
    factors.roughness = Maths.clamp(surface.get("roughnessFactor").number(1), 0, 1);
    factors
        .emission
        .set(material.get("emissiveFactor").numbers(0, 0, 0))
        .mul(
            material
                .extension("KHR_materials_emissive_strength")
                .get("emissiveStrength")
                .number(1));
    if (!material.get("alphaMode").text("OPAQUE").strip().equalsIgnoreCase("OPAQUE")) {
      factors.cutoff = material.get("alphaCutoff").number(0.5);
    }
    Map<Material.TextureRole, MeshMaterial.ModelTexture> textures =
        new EnumMap<>(Material.TextureRole.class);
    texturesOf(material)
        .forEach((role, use) -> textureOf(use).ifPresent(texture -> textures.put(role, texture)));
    if (material.extension("KHR_materials_unlit").isPresent()) {
      // Black metal reflects nothing.
      factors.emission.set(factors.color);
      factors.color.zero();
      factors.metalness = 1;
      factors.roughness = 1;
      textures.compute(
          Material.TextureRole.EMISSION, (role, own) -> textures.get(Material.TextureRole.COLOR));
    }
    return new MeshMaterial(factors, textures);
  }

  private Optional<MeshMaterial.ModelTexture> textureOf(GltfValue use) {
    GltfValue texture = use.get("index").in(root.get("textures"));
    if (!texture.get("source").isPresent()) {
      warnings.add(texture.warning("it has no PNG or JPEG image, and is left out"));
      return Optional.empty();
    }
    GltfValue sampler = texture.get("sampler");
    boolean repeats =
        !sampler.isPresent()
            || Stream.of("wrapS", "wrapT")
                .anyMatch(
                    wrap ->
                        sampler.in(root.get("samplers")).get(wrap).count(0)
                            != GltfConstants.GL_CLAMP_TO_EDGE);
    GltfValue image = texture.get("source").in(root.get("images"));
    GltfValue uri = image.get("uri");
    ByteBuffer bytes =
        uri.isPresent() ? GltfUris.embedded(uri) : accessors.view(image.get("bufferView"));
    if (bytes == null) {
      return Optional.of(
          new MeshMaterial.ModelTexture(
              null, GltfUris.fileName(uri), path, uri.position(), repeats));
    }
    return bitmaps
        .computeIfAbsent(image.path(), key -> decode(image, bytes))
        .map(
            bitmap ->
                new MeshMaterial.ModelTexture(
                    bitmap, image.path(), path, image.position(), repeats));
  }

  private Optional<Bitmap> decode(GltfValue image, ByteBuffer bytes) {
    try {
      Bitmap bitmap = Bitmap.of(path.toString(), bytes);
      accessors.claim(image, (long) bitmap.width() * bitmap.height());
      return Optional.of(bitmap);
    } catch (IOException failure) {
      warnings.add(image.warning(Messages.cause(failure)));
      return Optional.empty();
    }
  }
}
