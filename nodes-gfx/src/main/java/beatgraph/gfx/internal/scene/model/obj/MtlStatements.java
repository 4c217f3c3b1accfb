package beatgraph.gfx.internal.scene.model.obj;

import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.gfx.internal.scene.graph.Material;
import beatgraph.gfx.internal.scene.model.MeshMaterial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The statements of an MTL file. It parses the texture maps itself, as their names may have spaces.
 */
final class MtlStatements extends StatementReader {
  /** A material's texture maps and their options. */
  static final class TextureMaps {
    final Map<Material.TextureRole, MeshMaterial.ModelTexture> textures =
        new EnumMap<>(Material.TextureRole.class);
    double tiling = 1;
    double bumpFactor = 1;
    boolean hasHoles;
  }

  /**
   * Skipped without a warning: nearly every file has them, and a metallic-roughness material does
   * not.
   */
  private static final Set<String> UNUSED =
      Set.of(
          "ka",
          "ks",
          "ni",
          "d",
          "tr",
          "tf",
          "illum",
          "sharpness",
          "ps",
          "pc",
          "pcr",
          "aniso",
          "anisor",
          "map_ka",
          "map_ks");

  /** For each material, in order. */
  final List<TextureMaps> maps = new ArrayList<>();

  private final Path path;

  MtlStatements(Path path, byte[] bytes) {
    super(path, bytes);
    this.path = path;
  }

  @Override
  @Nullable String translate(List<String> words) {
    String keyword = words.get(0);
    switch (keyword) {
      case "newmtl" -> {
        maps.add(new TextureMaps());
        return "newmtl " + rest(words, 1);
      }
      case "kd", "ke", "ns", "pr", "pm" -> {
        current(keyword);
        requireNumbers(words, keyword.startsWith("k") && words.size() > 2 ? 3 : 1);
        words.subList(1, words.size()).forEach(StatementReader::number);
        return String.join(" ", words);
      }
      case "map_kd" -> addMap(Material.TextureRole.COLOR, words);
      case "map_ke" -> addMap(Material.TextureRole.EMISSION, words);
      case "bump", "map_bump", "norm" -> addMap(Material.TextureRole.NORMAL, words);
      case "map_d" -> current(keyword).hasHoles = true;
      default -> {
        if (!UNUSED.contains(keyword)) {
          skip(keyword);
        }
      }
    }
    return null;
  }

  private TextureMaps current(String keyword) {
    if (maps.isEmpty()) {
      throw new IllegalArgumentException(Messages.quote(keyword) + " stands before any newmtl");
    }
    return maps.get(maps.size() - 1);
  }

  private void addMap(Material.TextureRole role, List<String> words) {
    TextureMaps into = current(words.get(0));
    boolean repeats = true;
    int at = 1;
    while (at + 2 < words.size() && words.get(at).startsWith("-")) {
      String value = words.get(at + 1);
      switch (words.get(at).toLowerCase(Locale.ROOT)) {
        case "-s" -> into.tiling = number(value);
        case "-bm" -> into.bumpFactor = number(value);
        case "-clamp" -> repeats = !value.equalsIgnoreCase("on");
        default -> skip(words.get(at));
      }
      at += 2;
      while (at + 1 < words.size() && Decimals.isNumber(words.get(at))) {
        at++;
      }
    }
    into.textures.put(
        role, new MeshMaterial.ModelTexture(null, rest(words, at), path, position(), repeats));
  }
}
